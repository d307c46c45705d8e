import type { PersonSummary } from "@app/domain/features/persons/person-list"
import { Link } from "@tanstack/react-router"
import type { ReactNode } from "react"
import { formatDate } from "../../ui/format.ts"

/** A few persons, with enough to tell them apart. */
export const PersonLinks = (props: {
  readonly persons: ReadonlyArray<PersonSummary>
  readonly target?: "_blank"
}): ReactNode =>
  props.persons.map(({ id, name, dateOfBirth, city }) => (
    <span key={id} className="mt-1 block">
      <Link
        to="/persons/$personId"
        params={{ personId: id }}
        target={props.target ?? "_self"}
        data-result
        className="font-medium underline"
      >
        {name}
      </Link>
      , born {formatDate(dateOfBirth)}, {city}
    </span>
  ))
