import type { HttpApiGroup } from "@effect/platform"
import type { RpcGroup } from "@effect/rpc"
import type { Role } from "./auth/role.ts"

/** Which tokens may make a call, if their member may. */
export type TokenAccess = "any" | "readWrite" | "none"

/** What a feature adds to the contracts. `features.ts` lists one for each. */
export interface Feature<Permission extends string = string> {
  readonly rpcs: RpcGroup.Any
  /** Plain HTTP, for what deals in files or cookies. */
  readonly routes: ReadonlyArray<HttpApiGroup.HttpApiGroup.Any>
  /** One for each kind of record, with the permission that reading it, or its history, needs. */
  readonly topics: ReadonlyArray<{
    readonly name: string
    readonly needs: Permission
    /** Sent only to streams that name it, for the sake of clients that are older than it. */
    readonly optIn?: true
  }>
  /** `roles.ts` grants these. One that lists `roles` is also granted to those. */
  readonly permissions: ReadonlyArray<
    | { readonly name: Permission; readonly roles: ReadonlyArray<Role> }
    | { readonly name: Permission }
  >
  /** Who may make each call, by its tag or as `GET /path`. A test holds the server to it. */
  readonly access: Readonly<Record<string, Permission | "signedIn" | "anyone">>
  /**
   * Exceptions to what `access` implies: a `read` permission or a `GET` is open to any token, another
   * permission to those that may write, and `manageStaff` or `signedIn` to none.
   */
  readonly tokens?: Readonly<Record<string, TokenAccess>>
}
