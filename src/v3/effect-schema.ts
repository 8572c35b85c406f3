export * as TimeSchema from "./EffectSchemaTimeSchema.js"
