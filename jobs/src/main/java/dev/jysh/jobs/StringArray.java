package dev.jysh.jobs;

import com.sun.jna.Pointer;
import dev.jysh.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** Strings encoded once, from which C's {@code char *[]} is made with two copies and no work for the collector. */
final class StringArray {
    private final byte[] bytes;
    private final int[] offsets;

    StringArray(List<String> strings) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        offsets = new int[strings.size()];
        int count = 0;
        for (String string : strings) {
            offsets[count++] = all.size();
            all.writeBytes(Utf8.encode(string));
            all.write(0);
        }
        bytes = all.toByteArray();
    }

    /** The address of a native copy, which the caller frees. */
    long copyOut() {
        long[] table = new long[offsets.length + 1];
        long tableSize = (long) table.length * Long.BYTES;
        long address = Libc.allocate(tableSize + bytes.length);
        for (int i = 0; i < offsets.length; i++) {
            table[i] = address + tableSize + offsets[i];
        }
        Pointer memory = new Pointer(address);
        memory.write(0, table, 0, table.length);
        memory.write(tableSize, bytes, 0, bytes.length);
        return address;
    }
}
