package dev.propwire.release.v1.app;

import dev.propwire.annotations.Notify;
import dev.propwire.release.v1.library.Panel;

/** Signals through the notifier that its superclass holds. */
final class Dialog extends Panel implements DialogProperties {
  @Notify private boolean modal;
}
