using OgGen.Analysis;

namespace OgGen.Tax;

/// <summary>
/// A JSON Schema (draft 7) of reform files in the year and list spellings, with which editors complete and check them.
/// </summary>
public static class ReformJsonSchema
{
    /// <summary>
    /// The schema for reforms of a policy. It has the literal bounds, but not those that name other parameters.
    /// </summary>
    public static string For(Policy policy) => ReformSchema.For(UnitedStates.LawOf(policy), UnitedStates.Model.Title);
}
