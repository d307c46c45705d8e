import { productName } from "@app/domain/product"
import type { ReactNode } from "react"
import logo from "./logo.svg"

export const Logo = (): ReactNode => (
  <span className="flex items-center gap-2 text-base font-semibold tracking-tight">
    <img src={logo} alt="" className="size-7" />
    {productName}
  </span>
)
