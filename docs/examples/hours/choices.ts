import { OpeningHours } from "effect-time"
import { button, field, replaceKeepingFocus } from "./page.js"

const CHOICES_SHOWN = 4

/** The visitor's choice. It lasts until the text is edited. */
let chosen: { readonly text: string; readonly locale: string; readonly index: number } | undefined

/** Another language would give a text other meanings, so one that has been settled keeps its own. */
export const localeToRead = (text: string, locale: string): string => (chosen?.text === text ? chosen.locale : locale)

/** Offers the interpretations of ambiguous text, and returns the hours once there is no more to ask. */
export const choose = (
  text: string,
  found: ReadonlyArray<OpeningHours.Interpretation>,
  locale: string
): OpeningHours.OpeningHours | undefined => {
  const isClear = found[0]!.assumptions.length + found[0]!.skipped.length === 0
  const index = isClear ? 0 : chosen?.text === text ? chosen.index : -1

  const buttonFor = ({ hours }: OpeningHours.Interpretation, at: number): HTMLElement =>
    button(`choice-${at}`, OpeningHours.describe(hours, { locale }).join("\n"), at === index, () => {
      chosen = { text, locale: localeToRead(text, locale), index: at }
      field("form").dispatchEvent(new Event("input"))
    })

  field("question").hidden = isClear
  replaceKeepingFocus("choices", found.slice(0, CHOICES_SHOWN).map(buttonFor))
  const { skipped } = found[index] ?? found[0]!
  field("skipped").textContent = skipped.length > 0 ? `Skipped: ${skipped.map((part) => part.text).join(" · ")}` : ""
  return found[index]?.hours
}
