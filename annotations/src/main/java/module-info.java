/** The annotations that mark properties. {@code requires dev.propwire} brings this module along. */
module dev.propwire.annotations {
  exports dev.propwire.annotations;
}
