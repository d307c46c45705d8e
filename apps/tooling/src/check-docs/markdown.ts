import { Array, Option } from "effect"
import Slugger from "github-slugger"
import type { Nodes } from "mdast"
import { fromMarkdown } from "mdast-util-from-markdown"
import { toString } from "mdast-util-to-string"
import { visit } from "unist-util-visit"

export interface Link {
  readonly line: number
  readonly url: string
}

export interface Fence {
  readonly line: number
  readonly language: string
  readonly text: string
  /** The path in a `<!-- quote: path -->` that stands right before it. */
  readonly source: Option.Option<string>
}

export interface Markdown {
  readonly links: ReadonlyArray<Link>
  readonly anchors: ReadonlyArray<string>
  readonly fences: ReadonlyArray<Fence>
  /** The lines of the quote comments that no fence follows. */
  readonly strayQuotes: ReadonlyArray<number>
}

const lineOf = (node: Nodes) => node.position?.start.line ?? 1

const captures = (text: string, pattern: RegExp) =>
  Array.flatMapNullable([...text.matchAll(pattern)], ([, capture]) => capture)

const sourceIn = (node: Nodes | undefined) =>
  Option.fromNullable(node).pipe(
    Option.filter((it) => it.type === "html"),
    Option.flatMapNullable(({ value }) => /^\s*<!--\s*quote:\s*(\S+)\s*-->\s*$/.exec(value)?.[1]),
  )

export const parseMarkdown = (text: string): Markdown => {
  const placed: Array<{ node: Nodes; previous?: Nodes | undefined; next?: Nodes | undefined }> = []
  visit(fromMarkdown(text), (node, index = 0, parent) => {
    placed.push({ node, previous: parent?.children[index - 1], next: parent?.children[index + 1] })
  })
  const nodes = placed.map(({ node }) => node)
  const html = nodes.filter((node) => node.type === "html")
  const slugger = new Slugger()

  return {
    links: [
      ...nodes
        .filter((node) => "url" in node)
        .map((node) => ({ line: lineOf(node), url: node.url })),
      ...html.flatMap((node) =>
        captures(node.value, /\b(?:href|src|srcset)="([^"]+)"/g).map((url) => ({
          line: lineOf(node),
          url,
        })),
      ),
    ],
    anchors: [
      ...nodes.filter((node) => node.type === "heading").map((it) => slugger.slug(toString(it))),
      ...html.flatMap(({ value }) => captures(value, /\b(?:id|name)="([^"]+)"/g)),
    ],
    fences: placed.flatMap(({ node, previous }) =>
      [node]
        .filter((it) => it.type === "code")
        .map(({ lang, value }) => ({
          line: lineOf(node),
          language: lang ?? "",
          text: value,
          source: sourceIn(previous),
        })),
    ),
    strayQuotes: placed
      .filter(({ node, next }) => Option.isSome(sourceIn(node)) && next?.type !== "code")
      .map(({ node }) => lineOf(node)),
  }
}
