package org.quietzone.model;

/** A study cannot be read, saved or given a value. The message says why, and what to do. */
public class StudyException extends RuntimeException {
  public StudyException(String message) {
    super(message);
  }

  public StudyException(String message, Throwable cause) {
    super(message, cause);
  }
}
