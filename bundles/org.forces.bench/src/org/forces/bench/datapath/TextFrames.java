package org.forces.bench.datapath;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.forces.engine.traffic.Frames;

/**
 * UDP frames of English words, each with its number in its port. There are too many for a processor to learn.
 *
 * @param matchEvery the last of each so many frames matches a signature; zero if none does
 */
record TextFrames(List<byte[]> frames, int matchEvery) {
    static final int SIZE = 1500;

    private static final int COUNT = 1000;
    private static final int LINE = 72;

    /** The default Overlap sees this much, so that every design finds every match. */
    private static final int LONGEST_MATCH = 128;

    /** Commonest first. */
    private static final String[] WORDS = """
            the of and to a in is that it for was with as on be by at this not are from or have an they which one you
            had all but were we when there can their has more will would about if each how up out them then she many
            some so these other into time two like him see could no make than first been its who now people my made
            over did down only way find use may water long little very after words called just where most know get
            through back much before go good new write our used me man too any day same right look think also around
            another came come work three must because does part even place well such here take why things help put
            years different away again off went old number great tell men say small every found still between name
            should home big give air line set own under read last never us left end along while might next sound below
            saw something thought both few those always looked show large often together asked house world going want
            school important until form food keep children feet land side without boy once animals life enough took
            sometimes four head above kind began almost live page got earth need far hand high year mother light
            country father let night following picture being study second eyes soon times story since white days ever
            paper hard near sentence better best across during today others however sure means knew try told young
            miles sun ways thing whole hear example heard several change answer room sea against top turned learn
            point city play toward five using himself usually money seen morning network service message general
            information government development business question problem company system program public available
            """.split("\\s+");

    static TextFrames make(Signatures signatures, int matchEvery) {
        Random random = new Random(1);
        List<byte[]> frames = new ArrayList<>();
        for (int number = 0; number < COUNT; number++) {
            StringBuilder text = prose(random, SIZE - Frames.UDP_PAYLOAD);
            if (isMatch(number, matchEvery)) {
                String match = signatures.example(random, LONGEST_MATCH);
                int at = random.nextInt(text.length() - match.length());
                text.replace(at, at + match.length(), match);
            }
            frames.add(Frames.udp(
                    0x0A00_0102, 0x0A00_0202, number, 64, text.toString().getBytes(StandardCharsets.ISO_8859_1)));
        }
        return new TextFrames(frames, matchEvery);
    }

    /** How many of the first so many frames, sent in turn, match. */
    long matchesAmong(long count) {
        return matchEvery == 0 ? 0 : count / matchEvery;
    }

    /** An output for a design that drops the frames which match. */
    CheckingSink sink() {
        int numberAt = Frames.UDP_PAYLOAD - 6;
        return new CheckingSink(
                SIZE,
                frame -> {
                    int number = ((frame[numberAt] & 0xFF) << 8 | frame[numberAt + 1] & 0xFF) % COUNT;
                    return !isMatch(number, matchEvery) && Arrays.equals(frame, frames.get(number));
                },
                this::matchesAmong);
    }

    private static boolean isMatch(int number, int matchEvery) {
        return matchEvery != 0 && (number + 1) % matchEvery == 0;
    }

    /** A word's share falls with its rank, as in real text. */
    private static StringBuilder prose(Random random, int length) {
        StringBuilder text = new StringBuilder();
        int lineStart = 0;
        boolean sentenceStarts = true;
        while (text.length() < length) {
            String word = WORDS[(int) Math.pow(WORDS.length + 1, Math.sqrt(random.nextDouble())) - 1];
            text.append(sentenceStarts ? Character.toUpperCase(word.charAt(0)) + word.substring(1) : word);
            sentenceStarts = random.nextInt(15) == 0;
            text.append(sentenceStarts ? "." : random.nextInt(15) == 0 ? "," : "");
            boolean lineEnds = text.length() - lineStart > LINE;
            text.append(lineEnds ? "\r\n" : " ");
            lineStart = lineEnds ? text.length() : lineStart;
        }
        text.setLength(length);
        return text;
    }
}
