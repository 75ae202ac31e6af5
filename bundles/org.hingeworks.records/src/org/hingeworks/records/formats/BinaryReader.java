package org.hingeworks.records.formats;

import java.util.List;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.records.RecordReader;

/** A format of records that has a binary form. Its reader is asked before a file is decoded. */
public interface BinaryReader extends RecordReader {
  /** Returns whether a file's content is in the binary form. */
  boolean recognises(byte[] content);

  /** Returns the channels, or throws an input error at the file. */
  List<Channel> read(byte[] content, Source file, Problems problems);
}
