package org.linkwork.packages.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ZipsTest {
    @Test
    void aRepositorysOtherFilesDoNotCountAgainstTheLimit() throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        for (int i = 0; i <= Budget.MOST_FILES; i++) {
            files.put("casting" + i + ".step", new byte[1]);
        }
        files.put("pump.mech", new byte[1]);
        ByteArrayInputStream zip = new ByteArrayInputStream(Zips.write(files));
        assertEquals(
                Set.of("pump.mech"),
                Zips.read("tag", zip, EntryNames::isContent, new Budget("tag")).keySet());
    }
}
