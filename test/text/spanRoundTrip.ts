import { HumanSpan, TimeValue } from "effect-time"
import { Option } from "effect"

const UNITS = { day: 864e8, hour: 36e8, minute: 6e7, second: 1e6, millisecond: 1e3, microsecond: 1 }

/** The counts of each unit in turn, with every plural form among them. */
const SAMPLES = [
  ...Object.keys(UNITS).flatMap((_, unit) =>
    [1, 2, 3, 11, 21, -1, -2].map((count) => [0, 0, 0, 0, 0, 0].with(unit, count))
  ),
  [1234, 0, 0, 0, 0, 0],
  [12_345_678, 0, 0, 0, 0, 0],
  [1, 1, 1, 1, 1, 1],
  [2, 2, 2, 2, 2, 2],
  [0, 1, 2, 0, 0, 0],
  [0, 2, 30, 0, 0, 0],
  [1, 0, 15, 0, 0, 0],
  [-2, -5, 0, -1, 0, 0],
  [101, 23, 59, 5, 100, 999]
]

const valueOf = (counts: Array<number>) =>
  TimeValue.micros(Object.values(UNITS).reduce((sum, micros, unit) => sum + BigInt(micros) * BigInt(counts[unit]), 0n))

/** What `Intl.DurationFormat` is specified to print, from `Intl` and nothing else. */
const printedByIntl = (locale: string, style) => {
  const formats = Object.keys(UNITS).map(
    (unit) => new Intl.NumberFormat(locale, { style: "unit", unit, unitDisplay: style })
  )
  const list = new Intl.ListFormat(locale, { type: "unit", style })
  return (counts: Array<number>) =>
    list.format(counts.flatMap((count, unit) => (count ? formats[unit].format(count) : [])))
}

/** How many texts a locale printed, those that differ from `Intl`'s, and those that were refused or misread. */
export const spanRoundTrip = (locale: string, styles = ["long", "short"]) => {
  const result = {
    printed: 0,
    differing: [] as Array<string>,
    refused: [] as Array<string>,
    misread: [] as Array<string>
  }
  const readBack = (text: string, value) => {
    result.printed++
    const back = HumanSpan.parseOption(text, { locale })
    if (Option.isNone(back)) result.refused.push(`${locale}: ${text}`)
    else if (!TimeValue.equals(back.value, value)) result.misread.push(`${locale}: ${text}`)
  }
  for (const style of styles) {
    const byIntl = printedByIntl(locale, style)
    for (const counts of SAMPLES) {
      const value = valueOf(counts)
      const text = HumanSpan.format(value, { locale, style })
      // In most languages we leave out a comma or a point between thousands, on which runtimes disagree.
      const expected = [byIntl(counts), byIntl(counts).replace(/(?<=\p{Nd})[.,](?=\p{Nd})/gu, "")]
      if (counts.every((count) => count >= 0) && !expected.includes(text)) result.differing.push(`${locale}: ${text}`)
      readBack(text, value)
      const isOneUnit = counts.filter(Boolean).length === 1 && value.microseconds === 0
      if (isOneUnit) readBack(HumanSpan.formatRelative(value, { locale, style }), value)
    }
    for (const write of [HumanSpan.format, HumanSpan.formatRelative])
      readBack(write(TimeValue.zero, { locale, style }), TimeValue.zero)
  }
  return result
}
