export const field = (id: string): HTMLInputElement => document.getElementById(id) as HTMLInputElement

/** Strings become text nodes, so nothing that is typed is ever read as HTML. */
export const create = (tag: string, ...children: Array<Node | string>): HTMLElement => {
  const element = document.createElement(tag)
  element.append(...children)
  return element
}

export const offer = (id: string, values: Array<string>, nameOf: (value: string) => string): void =>
  field(id).replaceChildren(...Array.from(new Set(values), (value) => new window.Option(nameOf(value), value)))

export const button = (id: string, label: string, isPressed: boolean, onPress: () => void): HTMLElement => {
  const element = Object.assign(create("button", label), { id, type: "button", ariaPressed: String(isPressed) })
  element.onclick = ({ detail: clickCount }) => {
    // The second click of a double click would undo the first.
    if (clickCount <= 1) onPress()
  }
  return element
}

/** Buttons are made anew on each draw, so the keyboard's focus must move to the new one with the same id. */
export const replaceKeepingFocus = (id: string, children: Array<Node>): void => {
  const focused = document.activeElement
  field(id).replaceChildren(...children)
  if (focused && !focused.isConnected) document.getElementById(focused.id)?.focus({ preventScroll: true })
}
