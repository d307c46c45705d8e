import { AST_NODE_TYPES as Type, type TSESTree } from "@typescript-eslint/utils"
import { apiName, calledApi } from "../support/api.ts"
import { ban } from "../support/ban.ts"
import type { Context } from "../support/rule.ts"
import { callOf, valueOf } from "../support/syntax.ts"

const builtInError = /^(Type|Range|Syntax|Aggregate)?Error$/

const isUntagged = (context: Context, failure: TSESTree.Node | undefined): boolean => {
  const value = failure && valueOf(context, failure)
  switch (value?.type) {
    case Type.Literal:
    case Type.TemplateLiteral:
    case Type.ObjectExpression:
      return true
    case Type.NewExpression:
    case Type.CallExpression:
      return builtInError.test(apiName(context, value.callee) ?? "")
    case Type.ArrowFunctionExpression:
      return isUntagged(context, value.body)
    default:
      return false
  }
}

const errorClass =
  '`class SomeError extends Schema.TaggedError<SomeError>()("SomeError", { message: Schema.String }, HttpApiSchema.annotations({ status: 409 })) {}`'

export const taggedErrors = ban(
  {
    api: /^(Data\.(Tagged)?Error|Micro\.(Tagged)?Error)$/,
    message: `\`{{api}}\` can't be encoded. Write ${errorClass}.`,
  },
  {
    selector: ":matches(ClassDeclaration, ClassExpression) > .superClass",
    unless: (node, context) => !builtInError.test(apiName(context, node) ?? ""),
    message: `Instead of extending \`{{api}}\`, write ${errorClass}.`,
  },
  {
    selector: "ClassDeclaration[id.name=/Error$/] > CallExpression.superClass",
    unless: (node, context) =>
      !/^(Schema|Data)\.(Tagged)?Class$/.test(calledApi(context, node) ?? ""),
    message: `A class with this name is an error. Write ${errorClass}.`,
  },
  {
    api: /^(Effect|Stream|Layer)\.fail(Sync)?$/,
    unless: (node, context) => !isUntagged(context, callOf(node)?.arguments[0]),
    message: `Fail with \`new SomeError({ message })\`, which callers can catch by its tag: ${errorClass}.`,
  },
)

const genericReasons = [
  "NotFound|BadRequest|Unauthorized|Forbidden|Conflict|AlreadyExists|Duplicate",
  "Invalid(Input|Request)?|Validation|Internal(Server)?|Server|Unknown|Unexpected|Generic",
  "App(lication)?|Domain|Api|Http|Service|Database|Repo(sitory)?",
].join("|")

const oneErrorPerReason = "Name the error for its one reason, such as `StaffNotFoundError`."

export const noGenericError = ban(
  {
    selector: `ClassDeclaration > Identifier.id[name=/^(${genericReasons})Error$/]`,
    message: oneErrorPerReason,
  },
  {
    api: new RegExp(`^HttpApiError\\.(${genericReasons}|InternalServerError)$`),
    message: `Define an error instead of using \`{{api}}\`. ${oneErrorPerReason}`,
  },
)

export const noCatchAll = ban({
  api: /^(Effect|Stream|Layer)\.(catchAll(Cause)?|mapError(Cause)?|mapBoth|orElse(?!IfEmpty)\w*)$/,
  message:
    '`{{api}}` treats every error alike. Name each one: `Effect.catchTag("SomeError", (error) => ...)`, or `Effect.catchTags({ ... })`.',
})
