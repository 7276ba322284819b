package org.quietzone.ui.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quietzone.core.InputException;

/** Names that have passed through a Windows code page. */
class StartArgumentTest {
  @ParameterizedTest
  @CsvSource({
    "???.qzstudy, 天文台.qzstudy",
    "Torun.qzstudy, Toruń.qzstudy",
    "????.qzstudy, ????.qzstudy",
    "abd.qzpack, abd.qzpack"
  })
  void lostLettersAreRestoredIfOnlyOneNameFits(String given, String expected) {
    List<String> folder =
        List.of(
            "天文台.qzstudy",
            "abc.qzstudy",
            "abc.qzpack",
            "Toruń.qzstudy",
            "مرصد.qzstudy",
            "Зона.qzstudy");
    assertEquals(expected, StartArgument.original(given, folder));
  }

  @Test
  void aNameThatCannotBeAFilesHasARemedy() {
    InputException refusal =
        assertThrows(InputException.class, () -> StartArgument.file("a\0.qzstudy"));
    assertTrue(refusal.getMessage().contains("File › Open"));
  }
}
