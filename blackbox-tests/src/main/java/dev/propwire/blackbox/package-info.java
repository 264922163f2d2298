/**
 * This module holds only tests. Without this file there would be no folder of main classes, and
 * javac would warn of that as it compiles them.
 */
package dev.propwire.blackbox;
