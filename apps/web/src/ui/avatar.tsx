import type { ReactNode } from "react"

const initialsOf = (name: string) => {
  const letters = name.match(/(?<=^|\s)\p{L}/gu) ?? []
  return [...letters.slice(0, 1), ...letters.slice(1).slice(-1)].join("")
}

export const Avatar = ({ name }: { readonly name: string }): ReactNode => (
  <span
    aria-hidden
    className="grid size-8 shrink-0 place-items-center rounded-full bg-accent-soft text-xs font-semibold text-accent uppercase"
  >
    {initialsOf(name)}
  </span>
)
