/**
 * At a call, an editor shows the comment of the overload that is called, not that of the constant. The source has each
 * comment once, on the constant; this copies it onto the overloads.
 */
import type MagicString from "magic-string"
import { type ESTree, parseSync } from "rolldown/utils"

const documentOverloads = (source: MagicString, type: ESTree.TSType, comment: string): void => {
  const textOf = ({ start, end }: ESTree.Span): string => source.original.slice(start, end)
  if (type.type === "TSTypeLiteral") {
    for (const member of type.members) {
      if (member.type === "TSCallSignatureDeclaration") source.appendLeft(member.start, `${comment}\n`)
    }
  } else if (type.type === "TSTypeReference" && textOf(type.typeName) === "Dual") {
    const [self, tuple, result] = type.typeArguments!.params.map(textOf)
    const parameters = tuple!.slice(1, -1)
    const dataLast = `(${parameters}): (self: ${self}) => ${result}`
    const dataFirst = `(self: ${self}, ${parameters}): ${result}`
    source.overwrite(type.start, type.end, `{\n${comment}\n${dataLast}\n${comment}\n${dataFirst}\n}`)
  }
}

export const addCommentsToOverloads = (file: string, source: MagicString): void => {
  const { program, comments } = parseSync(file, source.original)
  for (const statement of program.body) {
    if (statement.type !== "ExportNamedDeclaration" || statement.declaration?.type !== "VariableDeclaration") continue
    const type = statement.declaration.declarations[0]?.id.typeAnnotation?.typeAnnotation
    const comment = comments.find(({ end }) => end + 1 === statement.start)
    if (type && comment?.type === "Block") documentOverloads(source, type, `/*${comment.value}*/`)
  }
}
