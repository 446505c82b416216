package dev.docgen.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.data.Bundle;
import dev.docgen.data.Table;
import dev.docgen.language.Declaration;
import dev.docgen.language.Outline;
import dev.docgen.rpc.Nvim;
import dev.docgen.testing.Workbench;
import dev.docgen.text.Edit;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of the help: options, and the documented code that may follow them. */
class HelpIT {
  private static final Pattern BLOCK = Pattern.compile("(?m)>(\\w+)\\n((?:(?:    .*)?\\n)++)<");

  private static final Pattern LINK = Pattern.compile("(?<=[\\s(])\\|([^\\s|]+)\\|");

  @Test
  void everyExampleGivesWhatItShows(@TempDir Path folder) throws IOException {
    int shown = 0;
    try (Nvim nvim = Nvim.start(Nvim.programs().get(0))) {
      nvim.call("nvim_set_current_dir", folder.toString());
      for (Matcher block = BLOCK.matcher(help()); block.find(); ) {
        String text = block.group(2).replaceAll("(?m)^    ", "");
        if (Set.of("lua", "json").contains(block.group(1))) {
          boolean lua = block.group(1).equals("lua");
          Files.writeString(folder.resolve(".docgen.json"), lua ? "{}" : text);
          ConfigIT.reset(nvim).lua(lua ? text : "");
          assertThat(nvim.messages()).as(text).isEmpty();
        } else {
          nvim.open(block.group(1), withoutComments(block.group(1), text)).type(":%Codedocs<CR>");
          assertThat(nvim.text()).as("%s", nvim.messages()).isEqualTo(text);
          shown++;
        }
      }
    }
    assertThat(shown).isGreaterThan(10);
  }

  @Test
  void everyOptionIsDocumented() throws IOException {
    Table schema = Bundle.table("docgen.schema.json");
    Table top = schema.table("properties").merge(schema.table("x-user-properties"));
    Table definitions = schema.table("definitions");
    String help = help();
    for (Table owner :
        List.of(
            Table.EMPTY.with("properties", top),
            top.table("check"),
            top.table("check").table("properties").table("rules"),
            top.table("host"),
            top.table("typing"),
            definitions.table("spec"),
            definitions.table("processor"))) {
      assertThat(owner.table("properties").keys())
          .isNotEmpty()
          .allSatisfy(option -> assertThat(help.contains("`" + option + "`")).as(option).isTrue());
    }
  }

  @Test
  void theTagsAreCurrentAndEveryLinkLeadsSomewhere(@TempDir Path folder) throws IOException {
    Path doc = Nvim.ROOT.resolve("doc");
    StringBuilder pages = new StringBuilder();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(doc, "*.txt")) {
      for (Path page : files) {
        pages.append(Files.readString(Files.copy(page, folder.resolve(page.getFileName()))));
      }
    }
    try (Nvim nvim = Nvim.start(Nvim.programs().get(0))) {
      nvim.lua("vim.cmd.helptags(...)", folder.toString());
      assertThat(doc.resolve("tags"))
          .as("doc/tags, which `:helptags doc` writes")
          .hasSameTextualContentAs(folder.resolve("tags"));
      Object tags =
          nvim.lua(
              "vim.cmd.help(); return vim.tbl_map(function(tag) return tag.name end, vim.fn.taglist('.'))");
      assertThat(LINK.matcher(pages).results().map(link -> link.group(1)))
          .isNotEmpty()
          .allSatisfy(link -> assertThat(((List<?>) tags).contains(link)).as(link).isTrue());
    }
  }

  private static String help() throws IOException {
    return Files.readString(Nvim.ROOT.resolve("doc/docgen-config.txt"))
        + Files.readString(Nvim.ROOT.resolve("doc/docgen-rules.txt"))
        + Files.readString(Nvim.ROOT.resolve("doc/docgen-migrate.txt"));
  }

  private static String withoutComments(String filetype, String text) {
    try (Workbench bench = new Workbench()) {
      Outline outline = bench.open(filetype, text, Table.EMPTY).partAt(0).outline();
      List<Edit> edits = new ArrayList<>();
      for (Declaration declaration : outline.all()) {
        Span doc = declaration.site().existing();
        if (doc != null) {
          edits.add(
              new Edit(
                  new Span(outline.source().lineAt(doc.start()).start(), doc.end() + 1),
                  Text.EMPTY));
        }
      }
      assertThat(edits).as(text).isNotEmpty();
      return Edit.apply(outline.source(), edits).value();
    }
  }
}
