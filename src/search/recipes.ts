/** The recipe of a string concatenation, in which U+0001 and U+0002 stand for values. */

/** The constant texts between the values. */
export function recipeParts(recipe: string): string[] {
  return recipe.replaceAll("\u0002", "\u0001").split("\u0001");
}

/** The values read better as holes than as escapes. */
export function recipeText(recipe: string): string {
  return recipeParts(recipe).join("{}");
}
