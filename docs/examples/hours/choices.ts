import { OpeningHours } from "effect-time"
import { create, field } from "./page.js"

const CHOICES_SHOWN = 4

/** The visitor's choice. It lasts until the text is edited. */
let chosen: { readonly text: string; readonly index: number } | undefined

/** Offers the interpretations of ambiguous text, and returns the hours once there is no more to ask. */
export const choose = (
  text: string,
  found: ReadonlyArray<OpeningHours.Interpretation>,
  locale: string
): OpeningHours.OpeningHours | undefined => {
  const { assumptions, skipped } = found[0]!
  const isClear = assumptions.length + skipped.length === 0
  const index = isClear ? 0 : chosen?.text === text ? chosen.index : -1

  const buttonFor = ({ hours }: OpeningHours.Interpretation, at: number): HTMLElement => {
    const button = create("button", OpeningHours.describe(hours, { locale }).join("\n"))
    button.ariaPressed = String(at === index)
    button.onclick = () => {
      chosen = { text, index: at }
      field("form").dispatchEvent(new Event("input"))
    }
    return button
  }

  field("question").hidden = isClear
  // The buttons are made anew on each draw, so the keyboard's focus must be moved to the new one.
  const focused = Array.from(field("choices").children).indexOf(document.activeElement!)
  const buttons = found.slice(0, CHOICES_SHOWN).map(buttonFor)
  field("choices").replaceChildren(...buttons)
  buttons[focused]?.focus()
  field("skipped").textContent = skipped.length > 0 ? `Skipped: ${skipped.map((part) => part.text).join(" · ")}` : ""
  return found[index]?.hours
}
