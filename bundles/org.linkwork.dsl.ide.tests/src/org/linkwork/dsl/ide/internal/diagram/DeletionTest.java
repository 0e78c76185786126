package org.linkwork.dsl.ide.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.linkwork.dsl.ide.internal.diagram.Sheet.FOUR_BAR;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linkwork.dsl.ide.internal.Refusal;

class DeletionTest {
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void aPinTakesItsLinksAndAllThatNeedsThem(String lineEnd) throws Refusal {
        String more = """
                  point P on coupler at (60 mm, 30 mm) // the blade
                  force on rocker { point = C, value = (0 N, -5 N) }

                  output reach = P.x.max
                  require reach > 0
                  output swing = rocker.angle.range
                }
                """;
        Sheet sheet =
                new Sheet((FOUR_BAR.replace("rpm }\n}\n", "rpm }\n") + more).replace("\n", lineEnd)).delete("pin C");
        String left = FOUR_BAR.replaceAll("  (pin C|link coupler|link rocker).*\n", "")
                .replace("rpm }\n", "rpm }\n  // the blade\n");
        assertEquals(left.replace("\n", lineEnd), sheet.text());
        assertEquals(List.of(), sheet.errors());
    }

    @Test
    void leavesNoEmptyGroups() throws Refusal {
        assertEquals(
                "mechanism Wiper {\n  param r = 40 mm // the throw\n}\n",
                new Sheet(FOUR_BAR)
                        .delete("ground A", "ground D", "pin B", "pin C")
                        .text());
    }

    @Test
    void aPlateLosesOnlyACorner() throws Refusal {
        String plate = FOUR_BAR.replace("  pin C", "  pin E at (90 mm, 40 mm)\n  pin C")
                .replace("(D, C)", "(D, C, E)");
        assertEquals(FOUR_BAR, new Sheet(plate).delete("pin E").text());
    }

    @Test
    void takesCommasWithMembers() throws Refusal {
        String text = "mechanism M { pin A at (0, 0), pin B at (1 mm, 0), pin C at (2 mm, 0) }";
        assertEquals(
                "mechanism M { pin B at (1 mm, 0) }",
                new Sheet(text).delete("pin A", "pin C").text());
        assertEquals(
                "mechanism M { pin A at (0, 0) }",
                new Sheet(text).delete("pin B", "pin C").text());
    }

    @Test
    void guidesAndTheirBlocksGoTogether() throws Refusal {
        String bare = FOUR_BAR.replace("  link rocker(D, C)\n", "");
        Sheet slider = new Sheet(FOUR_BAR.replace("link rocker(D, C)", "link block(C)\n  slider block on frame"));
        assertEquals(bare, slider.delete("slider block").text());
        Sheet slot = new Sheet(FOUR_BAR.replace("link rocker(D, C)", "slot C on frame"));
        assertEquals(
                bare.replaceAll("  link coupler.*\n", ""),
                slot.delete("link coupler").text());
    }

    @Test
    void anInstanceCannotDeleteFromItsBase() {
        Sheet.assertRefused(
                "is written in Wiper", () -> new Sheet(FOUR_BAR + "mechanism Rear = Wiper(r = 3 cm)").delete("pin C"));
    }
}
