package dev.propwire.signal;

import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * What the last run of a computation read, in the order of reading. A run that reads the same again
 * allocates nothing.
 */
abstract class Dependencies {
  private Link[] links = new Link[1];

  /** The same as {@code links[0]}: most functions read one thing, and this is one step nearer. */
  private @Nullable Link first;

  private int count;

  /** The links before this have been checked or, in a run, read again. */
  private int cursor;

  private boolean live;

  /** Tells the present or last run from all others. */
  long runId;

  abstract Computation reader();

  /** Returns whether the sources list it as a dependent. */
  final boolean isLive() {
    return live;
  }

  /** Returns whether the last run read {@code source}. */
  final boolean dependsOn(Cell source) {
    for (int i = 0; i < count; i++) {
      if (links[i].source == source) {
        return true;
      }
    }
    return false;
  }

  /** Goes back to the first link, for a check or a run. */
  final void rewind() {
    cursor = 0;
  }

  /** Returns the link that a check or a run has reached, or null after the last. */
  final @Nullable Link atCursor() {
    return cursor == 0 ? first : cursor < count ? links[cursor] : null;
  }

  final void advance() {
    cursor++;
  }

  /** Notes that the running function has read {@code source}. */
  void depend(Cell source) {
    if (source.lastReader != runId) {
      Link expected = atCursor();
      confirm(expected != null && expected.source == source ? expected : insertLink(source));
    }
  }

  /** Notes the read of what the link at the cursor leads to. */
  final void confirm(Link link) {
    link.seen = link.source.version;
    link.source.lastReader = runId;
    cursor++;
  }

  private Link insertLink(Cell source) {
    if (count == links.length) {
      links = Arrays.copyOf(links, 2 * count + 1);
    }
    Link link = new Link(source, reader());
    links[count++] = links[cursor]; // The displaced one is dropped when the run ends.
    links[cursor] = link;
    first = links[0];
    if (live) {
      link.attach();
      if (source.computation != null) {
        source.computation.setLive(true);
      }
    }
    return link;
  }

  /** Ends a run. */
  final void dropUnreadLinks() {
    if (cursor != count) {
      dropLinksFrom(cursor);
    }
  }

  final void dropLinksFrom(int kept) {
    if (kept == count) {
      return;
    }
    Link[] dropped = Arrays.copyOfRange(links, kept, count);
    Arrays.fill(links, kept, count, null);
    first = links[0];
    count = kept;
    cursor = Math.min(cursor, kept);
    for (Link link : dropped) {
      link.detach();
      if (link.source.computation != null) {
        link.source.computation.retireIfIdle();
      }
    }
  }

  /**
   * Enters or leaves the sources' lists of dependents, and adds to {@code affected} the sources
   * that must follow.
   */
  final void listWithSources(boolean wanted, Collection<Computation> affected) {
    live = wanted;
    for (int i = 0; i < count; i++) {
      Link link = links[i];
      Computation source = link.source.computation;
      if (wanted) {
        link.attach();
      } else {
        link.detach();
      }
      if (source != null && (wanted || (link.source.firstDependent == null && !source.isEager()))) {
        affected.add(source);
      }
    }
  }
}
