import { outcome } from "#major"
import { pipe } from "effect"
import { TimePattern } from "effect-time"
import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { inAllForms, invalidError, MEGABYTE, parseError, thrown, WRONG_TYPES } from "../support/forms.js"
import { anyTime, clock, forAll } from "../support/models.js"

const parse = (text, pattern: string, options?) =>
  inAllForms(TimePattern, "parse", text, TimePattern.makeUnsafe(pattern, options))

describe("format", () => {
  it.each([
    ["hh:mm:ss.zzz", clock(14, 13, 9, 42), "14:13:09.042"],
    ["h:m:s ap", clock(14, 13, 9, 42), "2:13:9 pm"],
    ["H HH h hh A a AP", clock(0), "0 00 12 12 AM am AM"],
    ["h ap", clock(12), "12 pm"],
    ["h 'ap'", clock(13), "13 ap"],
    ["z zzz S SS SSS", clock(0, 0, 0, 90), "90 090 0 09 090"],
    ["S SSSS SSSSSSSSS", clock(0, 0, 0, 987, 654, 300), "9 9876 987654300"],
    ["H'h' ''mm'' 'o''clock'", clock(9, 5), "9h '05' o'clock"],
    ["@H時[`m{分😀", clock(9, 5), "@9時[`5{分😀"],
    ["", clock(9), ""]
  ])("%j", (pattern, time, text) => {
    expect(TimePattern.format(time, TimePattern.makeUnsafe(pattern))).toBe(text)
    expect(pipe(time, TimePattern.format(TimePattern.literal(pattern as "H")))).toBe(text)
  })

  it.each([
    ["ja", "午前", "午後"],
    ["es", "A. M.", "P. M."],
    ["tr", "ÖÖ", "ÖS"],
    ["fr-CM", "AM", "PM"],
    ["zz", "AM", "PM"]
  ])("AM and PM in %s", (locale, ...words) => {
    const pattern = TimePattern.makeUnsafe("AP", { locale })
    expect([11, 12].map((hour) => TimePattern.format(clock(hour), pattern).replace(/\s/, " "))).toEqual(words)
    expect(words.map((word) => parse(word.toLowerCase(), "AP", { locale }))).toEqual([clock(0), clock(12)])
  })

  it("prints and reads the zone abbreviation that it was given", () => {
    expect(TimePattern.format(clock(9), TimePattern.makeUnsafe("H t", { zoneAbbreviation: "CEST" }))).toBe("9 CEST")
    expect(parse("9 CET", "H t", { zoneAbbreviation: "CEST" })).toMatchObject(parseError("9 CET", 1, '" CEST"'))
  })

  it("throws for arguments that are not compiled or not a time", () => {
    expect(thrown(() => TimePattern.format(clock(1), "HH" as any))).toMatchObject(
      invalidError("argument", "a TimePattern")
    )
    expect(thrown(() => TimePattern.format("1" as any, TimePattern.literal("H")))).toMatchObject(
      invalidError("argument", "a TimeOfDay")
    )
  })
})

describe("parse", () => {
  it("reads back what an unambiguous pattern prints", () => {
    const tokens = [["H", "HH", "h", "hh"], ["m", "mm"], ["s", "ss"], ["z", "zzz"], ["SSSSSSSSS"], ["AP", "a"]].map(
      (names) => fc.constantFrom(...names)
    )
    const patterns = fc.tuple(...tokens).chain((parts) => fc.shuffledSubarray(parts, { minLength: 6 }))
    forAll(
      [
        anyTime,
        patterns,
        fc.constantFrom(":", " ", "'x'", "''", "1-", "-1"),
        fc.constantFrom(undefined, "ko", "ar", "blo", "el")
      ],
      (time, parts, joint, locale) => {
        // Unless what stands between them is in quotes, a fraction after the minutes is taken for a slip.
        const pattern = TimePattern.makeUnsafe(parts.join(joint).replace(/(?<=m)[: ](?=S)/, "'$&'"), { locale })
        expect(TimePattern.parseUnsafe(TimePattern.format(time, pattern), pattern)).toEqual(time)
      }
    )
  })

  it.each([
    ["12:00 am", "h:mm ap", clock(0)],
    ["12:00 PM", "h:mm ap", clock(12)],
    ["1:00\u202fPm", "h:mm ap", clock(13)],
    ["14:00 pm", "HH:mm ap", clock(14)],
    ["14 2 pm 2 14 pm", "H h a h H a", clock(14)],
    ["05", "m", clock(0, 5)],
    ["59 59", "ss s", clock(0, 0, 59)],
    ["905", "Hmm", clock(9, 5)],
    ["130", "Hmm", clock(1, 30)],
    ["10905", "hmmss", clock(1, 9, 5)],
    ["100", "H00", clock(1)],
    ["10:5", "H0:m", clock(1, 5)],
    ["95", "Hm", clock(9, 5)],
    ["1234", "Hm", clock(12, 34)],
    ["1:234", "H:mmz", clock(1, 23, 0, 4)],
    ["42", "z", clock(0, 0, 0, 42)],
    ["4 4567 45", "S SSSS SS", clock(0, 0, 0, 456, 700)]
  ])("%j by %j", (text, pattern, expected) => {
    expect(parse(text, pattern)).toStrictEqual(expected)
  })

  it.each([
    ["14:00 am", "HH:mm ap", 6, "PM, to agree with hour 14"],
    ["11:00 pm", "HH:mm ap", 6, "AM, to agree"],
    ["14 3 pm", "H h a", 3, "agrees"],
    ["3 14 pm", "h H a", 2, "agrees"],
    ["3 4 pm", "h h a", 2, "agrees"],
    ["1 13", "H H", 2, "agrees"],
    ["1 2", "m m", 2, "agrees"],
    ["1 2", "s s", 2, "agrees"],
    ["am pm", "a a", 3, "agrees"],
    ["4 4567 457", "S SSSS SSS", 7, "agrees"],
    ["13 pm", "h ap", 0, "hours from 1 to 12"],
    ["00 am", "hh ap", 0, "hours from 01 to 12"],
    ["24", "H", 0, "hours from 0 to 23"],
    ["9:05", "HH:mm", 0, "hours from 00 to 23"],
    ["09:60", "HH:mm", 3, "minutes from 00 to 59"],
    ["60", "s", 0, "seconds from 0 to 59"],
    ["", "z", 0, "milliseconds from 0 to 999"],
    ["12", "SSS", 0, "a fraction of the second, up to 999"],
    ["09.05", "HH:mm", 2, '":"'],
    ["09 05", "HH:mm", 2, '":"'],
    ["09_05", "HH mm", 2, '" "'],
    ["09", "HH mm", 2, '" "'],
    ["9 xm", "h ap", 2, '"am" or "pm"'],
    ["09:051", "HH:mm", 5, "the end of the time"],
    ["123", "Hm", 0, "in only one way"],
    [MEGABYTE, "H", 1024, "at most 1024"]
  ])("refuses case %#", (text, pattern, position, expected) => {
    expect(parse(text, pattern)).toMatchObject(parseError(text, position, expected))
  })

  it("takes the pattern last", () => {
    expect(outcome(pipe("7", TimePattern.parse(TimePattern.literal("H"))))).toEqual(clock(7))
  })
})

describe("make", () => {
  it.each([
    ["HH:MM", 3, 'unknown token "MM"', '"mm"'],
    ["mmm", 0, '"mmm"', '"mm"'],
    ["HHH", 0, '"HHH"', '"HH"'],
    ["kk", 0, '"kk"', '"HH"'],
    ["hhh", 0, '"hhh"', '"hh"'],
    ["K", 0, '"K"', '"hh"'],
    ["sss", 0, '"sss"', '"ss"'],
    ["zz", 0, '"zz"', '"zzz"'],
    ["SSSSSSSSSS", 0, "SSSSSSSSSS", "a fraction"],
    ["fff", 0, '"fff"', "a fraction"],
    ["aa", 0, '"aa"', "AM/PM"],
    ["AA", 0, '"AA"', "AM/PM"],
    ["Ap", 1, '"p"', "AM/PM"],
    ["aP", 1, '"P"', "AM/PM"],
    ["tt", 0, '"tt"', "the zone"],
    ["Z", 0, '"Z"', "the zone"],
    ["H Uhr", 2, '"U"', "single quotes"],
    ["H 'h", 2, "unclosed quote", "close it"],
    ["H t", 2, '"t"', "zoneAbbreviation"],
    [":".repeat(1025), 1024, "too long", "at most 1024"]
  ])("refuses pattern %#", (pattern, position, reason, hint) => {
    expect(inAllForms(TimePattern, "make", pattern)).toMatchObject({
      _tag: "TimePatternError",
      pattern,
      position,
      reason: expect.stringContaining(reason),
      hint: expect.stringContaining(hint)
    })
  })

  it("takes a pattern of the greatest length", () => {
    expect(parse("7".repeat(512), "sm".repeat(256)).minute).toBe(7)
    expect(TimePattern.makeUnsafe(":".repeat(1024)).source).toHaveLength(1024)
  })

  it.each(WRONG_TYPES)("refuses another type: %#", (value) => {
    expect(inAllForms(TimePattern, "make", value).message).toContain("no text at position 0; a pattern is a string")
  })

  it.each(["en_US", "", 5, `en-x${"-a".repeat(600)}`])("refuses locale %#", (locale) => {
    expect(inAllForms(TimePattern, "make", "H", { locale }).message).toMatch(/bad locale .* expected a BCP 47 tag/)
  })
})

it.each([
  ["ko", "오후 04:00:00", 16],
  ["ko-KR", "오전 12:00:00", 0],
  ["ko", "PM 04:00:00", 16],
  ["ps", "غ.و. 04:00:00", 16],
  ["ps", "غ.م. 04:00:00", 4]
])("reads the halves of the day in %s, whichever Intl prints: %s", (locale, text, hour) => {
  expect(parse(text, "AP hh:mm:ss", { locale })).toEqual(clock(hour))
})

describe("tokens that would print another time than they seem to", () => {
  it.each([
    ...["HH:mm:SS", "H.mm.SS", "HHmmSS", "hh:mm:SS a", "mm:SSS"].map((pattern) => [pattern, 'seconds are "ss"']),
    ...["HH:mm:ss.z", "s,z"].map((pattern) => [pattern, 'a fraction is "zzz"'])
  ])("%s is refused with a hint", (pattern, hint) => {
    expect(thrown(() => TimePattern.makeUnsafe(pattern)).message).toContain(hint)
  })

  it.each([
    ["HH:mm:ss'.'z", "14:05:09.5", clock(14, 5, 9, 5)],
    ["HH:mm':'SS", "14:05:25", clock(14, 5, 0, 250)]
  ])("%s, with the separator in quotes, opens text that was stored so", (source, text, time) => {
    expect([parse(text, source), TimePattern.format(time, TimePattern.makeUnsafe(source))]).toEqual([time, text])
  })
})
