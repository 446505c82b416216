package dev.docgen.comment;

import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;

/** A doc comment. Writing one that was read gives the same text back, byte for byte. */
public record DocComment(Frame frame, List<Block> blocks) {
  public List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    for (Block block : blocks) {
      lines.addAll(block.lines());
    }
    return lines;
  }

  public List<Entry> entries(String role) {
    List<Entry> entries = new ArrayList<>();
    for (Block block : blocks) {
      if (block instanceof Entry entry && entry.role().equals(role)) {
        entries.add(entry);
      }
    }
    return entries;
  }

  /** Whether any entry or heading has this role. */
  public boolean has(String role) {
    for (Block block : blocks) {
      if (block.role().equals(role)) {
        return true;
      }
    }
    return false;
  }

  public DocComment with(List<Block> newBlocks) {
    return new DocComment(frame, newBlocks);
  }

  /** Returns the text from the opener to the closer. */
  public Text write() {
    return frame.write(lines());
  }
}
