namespace OgGen.Generators.Model;

/// <summary>A calc function, or a method, getter or local function that one calls.</summary>
/// <param name="Key">What calls name it by, in any assembly.</param>
/// <param name="Name">Its name for people, such as <c>Medicare.AdditionalTax</c>.</param>
/// <param name="IsRule">Whether it is marked <c>[CalcFunction]</c>.</param>
/// <param name="Parameters">Its parameters, after <c>this</c> if it has one.</param>
/// <param name="ByReference">The names of those that are passed by reference.</param>
/// <param name="Locals">Its other variables. Any more that it uses are those of the function that it is local to.</param>
/// <param name="Body">Gives the return value. Null if it cannot be vectorised.</param>
/// <param name="Callees">The keys of the functions that it calls.</param>
internal sealed record FunctionModel(
    string Key,
    string Name,
    bool IsRule,
    EquatableArray<Term.Variable> Parameters,
    EquatableArray<string> ByReference,
    EquatableArray<string> Locals,
    Term? Body,
    EquatableArray<string> Callees);
