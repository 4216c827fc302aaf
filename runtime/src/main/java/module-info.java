/** What generated drivers and simulators need when they run. */
module dev.regsmith.runtime {
  requires static org.jspecify;

  exports dev.regsmith.runtime;
}
