import { createLink } from "@tanstack/react-router"
import type { ComponentProps } from "react"
import { Notice } from "../ui/notice.tsx"

/** For a create whose ID is taken. It links to the record that the earlier try made. */
export const AlreadySaved = createLink(({ href }: ComponentProps<"a">) => (
  <Notice
    tone="warning"
    action={
      <a href={href} target="_blank" className="button">
        Open it in a new tab
      </a>
    }
  >
    An earlier try was saved after all, without what you have changed since. Make those changes on
    the saved record.
  </Notice>
))
