import { X } from "lucide-react"
import type { ComponentProps, ReactNode } from "react"
import { Button } from "../button.tsx"

export const RemoveFileButton = (
  props: Pick<ComponentProps<"button">, "disabled" | "onClick">,
): ReactNode => (
  <Button look="quiet" aria-label="Remove the file" {...props}>
    <X />
  </Button>
)
