import type { Holder } from "@app/domain/features/persons/person"
import { type Atom, Result, useAtomValue } from "@effect-atom/atom-react"
import { Link } from "@tanstack/react-router"
import type { ReactNode } from "react"

/** Follows an "in use" error. The links open a new tab, so that the form stays as it is. */
export const HolderLinks = (props: {
  readonly atom: Atom.Atom<Result.Result<ReadonlyArray<Holder>, unknown>>
}): ReactNode =>
  Result.getOrElse(useAtomValue(props.atom), () => []).map(({ id, name }) => (
    <Link
      key={id}
      to="/persons/$personId"
      params={{ personId: id }}
      target="_blank"
      className="mr-2 underline"
    >
      {name}
    </Link>
  ))
