export const field = (id: string): HTMLInputElement => document.getElementById(id) as HTMLInputElement

/** Strings become text nodes, so nothing that is typed is ever read as HTML. */
export const create = (tag: string, ...children: Array<Node | string>): HTMLElement => {
  const element = document.createElement(tag)
  element.append(...children)
  return element
}

export const offer = (id: string, values: Array<string>, nameOf: (value: string) => string): void =>
  field(id).replaceChildren(...Array.from(new Set(values), (value) => new window.Option(nameOf(value), value)))
