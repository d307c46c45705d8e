import { Array, Option } from "effect"
import { SaxesParser } from "saxes"

/** Names come without their prefixes, which differ from one program to the next. */
export interface Element {
  readonly name: string
  readonly attributes: Readonly<Record<string, string>>
  readonly children: Array<Element>
  text: string
}

const withoutPrefix = (name: string) => name.slice(name.indexOf(":") + 1)

const encodingOf = ([first]: Uint8Array) => ({ 0xff: "utf-16le", 0xfe: "utf-16be" })[first ?? 0]

/**
 * Parses a part of a workbook. An element that has a handler is given to it once it is whole, and
 * isn't kept, so a sheet is never in memory as a tree.
 */
export const parseXml = (
  part: Uint8Array,
  handlers: ReadonlyMap<string, (element: Element) => void> = new Map(),
): Element => {
  const document: Element = { name: "", attributes: {}, children: [], text: "" }
  const open = [document]
  const innermost = () => open.at(-1) ?? document
  const keep = (element: Element) => innermost().children.push(element)
  const addText = (text: string) => (innermost().text += text)

  const parser = new SaxesParser({ xmlns: false, position: false })
  parser.on("opentag", ({ name, attributes }) =>
    open.push({ name: withoutPrefix(name), attributes, children: [], text: "" }),
  )
  parser.on("text", addText)
  parser.on("cdata", addText)
  parser.on("closetag", () => {
    const element = open.pop() ?? document
    const handle = handlers.get(element.name) ?? keep
    handle(element)
  })
  parser.write(new TextDecoder(encodingOf(part)).decode(part)).close()
  return document.children[0] ?? document
}

/** The elements at a path below this one. */
export const below = (element: Element, ...path: ReadonlyArray<string>): Array<Element> =>
  path.reduce(
    (found, name) => found.flatMap(({ children }) => children.filter((it) => it.name === name)),
    [element],
  )

export const attributeOf = ({ attributes }: Element, name: string): Option.Option<string> =>
  Array.findFirst(Object.entries(attributes), ([key]) => withoutPrefix(key) === name).pipe(
    Option.map(([, value]) => value),
  )

export const isTrue = (attribute?: string): boolean => attribute === "1" || attribute === "true"

/** The text of a string and its runs, without the phonetic guides beside them. */
export const richTextOf = (string: Element): string =>
  [...below(string, "t"), ...below(string, "r", "t")]
    .map(({ text }) => text)
    .join("")
    .replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
