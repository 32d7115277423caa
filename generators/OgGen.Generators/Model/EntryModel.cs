namespace OgGen.Generators.Model;

/// <summary>
/// A calc function bound to parameters and columns, with all that it calls: everything its kernel is made from.
/// </summary>
/// <param name="Type">The class that declares it.</param>
/// <param name="Assembly">The assembly that it is in.</param>
/// <param name="Name">The method's name.</param>
/// <param name="Key">Its key among <paramref name="Functions"/>.</param>
/// <param name="Accessibility">That of the methods that are generated beside it.</param>
/// <param name="Values">The structs of parameter values that it needs.</param>
/// <param name="Tables">The kinds of record that it needs. It is run on the first.</param>
/// <param name="Arguments">Where each argument comes from.</param>
/// <param name="Returns">The columns that the return value goes to.</param>
/// <param name="Replacements">The rules that it wants replaced.</param>
/// <param name="WantsDerivatives">Whether to generate a derivative kernel too.</param>
/// <param name="WantsDependencies">Whether to describe what each result is made from.</param>
/// <param name="Functions">Itself and all that it calls.</param>
internal sealed record EntryModel(
    TypeDeclaration Type,
    string Assembly,
    string Name,
    string Key,
    string Accessibility,
    EquatableArray<ValuesArgument> Values,
    EquatableArray<TableModel> Tables,
    EquatableArray<Binding> Arguments,
    EquatableArray<ReturnedColumn> Returns,
    EquatableArray<Replacement> Replacements,
    bool WantsDerivatives,
    bool WantsDependencies,
    EquatableArray<FunctionModel> Functions)
{
    /// <summary>Whether it is a model's top rule.</summary>
    public bool IsModel { get; init; }

    /// <summary>Whether its tables are a model's entities, outermost first. Their rows are addresses in a shape.</summary>
    public bool IsGrouped => Tables[0].Row.Kind == TermKind.Int;

    /// <summary>The innermost entity that it takes. It is run for each record of that one.</summary>
    public int Subject => Arguments.Where(binding => binding.IsRecord).Max(binding => binding.Source);
}

/// <summary>A struct of parameter values that a kernel is given.</summary>
/// <param name="Name">The argument's name.</param>
/// <param name="Type">The struct.</param>
/// <param name="Parameters">Its members that are parameters.</param>
internal sealed record ValuesArgument(string Name, TermType Type, EquatableArray<ParameterMember> Parameters);

/// <summary>A member of a struct of parameter values, and its name in files.</summary>
internal sealed record ParameterMember(string Name, string Member, TermType Type);

/// <summary>A kind of record that a kernel works on.</summary>
/// <param name="Name">What generated code calls one such record.</param>
/// <param name="Row">The row struct.</param>
/// <param name="Records">The class that stores them.</param>
/// <param name="Columns">Its columns, in the order of the schema.</param>
/// <param name="IsForeign">Whether another project declares it, and so may hold the rules that write its results.</param>
/// <param name="HasOtherFields">Whether its author has added fields that are not columns.</param>
internal sealed record TableModel(
    string Name, TermType Row, string Records, EquatableArray<ColumnModel> Columns, bool IsForeign, bool HasOtherFields);

internal sealed record ColumnModel(int Index, string Name, string Member, TermType Type, VariableKind Kind);

/// <summary>Where an argument comes from.</summary>
/// <param name="IsRecord">Whether from a record, and not from the parameters.</param>
/// <param name="Source">The position among the entry's tables, or among its values.</param>
/// <param name="Member">The column or parameter, or null for the whole struct.</param>
/// <param name="Modifier">What a call writes before it: <c>ref </c>, <c>out </c>, <c>in </c> or nothing.</param>
internal sealed record Binding(bool IsRecord, int Source, string? Member, string Modifier)
{
    public bool IsWritten => Modifier is "ref " or "out ";
}

/// <summary>A column that gets the return value, or one <paramref name="Field"/> of it.</summary>
internal sealed record ReturnedColumn(string? Field, int Table, string Member, TermType Type);

/// <summary>The keys of a rule and of the function that is to run in its place.</summary>
internal sealed record Replacement(string Original, string Substitute);
