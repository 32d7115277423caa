using OgGen.Generators.Diagnostics;

namespace OgGen.Generators.Model;

/// <summary>A class marked <c>[Parameters]</c>.</summary>
/// <param name="Type">The class.</param>
/// <param name="Pattern">The files that it names.</param>
/// <param name="Values">The name of its struct of values.</param>
/// <param name="Options">What it puts in place of the document's operators.</param>
/// <param name="OwnMembers">The names that its author declared, which the generator leaves to them.</param>
/// <param name="IsPlain">Whether it is neither generic, static nor abstract.</param>
/// <param name="SourcePath">The file that declares it.</param>
/// <param name="Location">The attribute.</param>
internal sealed record ParametersDeclaration(
    TypeDeclaration Type,
    string Pattern,
    string Values,
    SchemaOptions Options,
    EquatableArray<string> OwnMembers,
    bool IsPlain,
    string SourcePath,
    LocationInfo? Location)
{
    public string Changes => Type.Name + "Changes";
}

/// <summary>A defaults document as C#.</summary>
/// <param name="Type">The class.</param>
/// <param name="Values">The name of its struct of values.</param>
/// <param name="Changes">The name of its struct of typed adjustments.</param>
/// <param name="OwnMembers">The names that its author declared.</param>
/// <param name="Labels">The labels that its parameters use.</param>
/// <param name="Parameters">The parameters that have members.</param>
/// <param name="NeedsRates">Whether some default grows.</param>
/// <param name="Image">The document in the compact form that the run time reads.</param>
internal sealed record ParametersModel(
    TypeDeclaration Type,
    string Values,
    string Changes,
    EquatableArray<string> OwnMembers,
    EquatableArray<LabelModel> Labels,
    EquatableArray<ParameterModel> Parameters,
    bool NeedsRates,
    string Image)
{
    /// <summary>The name of a generated member of the class, which C# does not let have the class's own name.</summary>
    public string Member(string name) => name == Type.Name ? name + "_" : name;

    public string Schema => $"{Type.FullName}.{Member("Schema")}";
}

/// <param name="Index">Its position in the schema.</param>
/// <param name="Name">Its name in JSON.</param>
/// <param name="Argument">Its name as an argument.</param>
/// <param name="Type">Its type in C#.</param>
/// <param name="Choices">Its enum, if it is a choice.</param>
/// <param name="IsInline">Whether the struct of values spans it.</param>
internal sealed record LabelModel(int Index, string Name, string Argument, string Type, ChoicesModel? Choices, bool IsInline)
{
    /// <summary>The name of the argument that gives a date in its place, if its years have a first day.</summary>
    public string? DateArgument { get; init; }
}

/// <summary>The enum of a choice label.</summary>
/// <param name="Label">The label's name in JSON.</param>
/// <param name="Home">Where it is declared.</param>
/// <param name="Members">Its members, with their spelling in JSON.</param>
/// <param name="FirstCode">The value of the first.</param>
internal sealed record ChoicesModel(
    string Label, TypeHome Home, EquatableArray<(string Name, string Json)> Members, int FirstCode);

/// <summary>A generic struct with a field for each combination of some labels' choices.</summary>
internal sealed record LabelledModel(TypeHome Home, EquatableArray<ChoicesModel> Labels, EquatableArray<string> Fields);

/// <summary>The name and the surroundings of a generated type.</summary>
internal sealed record TypeHome(string Name, string FullName, string? Namespace, EquatableArray<string> Containers)
{
    public TypeDeclaration ToDeclaration(string accessibility) =>
        new(Namespace, Containers, Header: "", Name, FullName, accessibility, IsPartial: true);
}

/// <param name="Index">Its position in the schema.</param>
/// <param name="Name">Its name in JSON.</param>
/// <param name="Member">Its name in C#.</param>
/// <param name="Title">Its title.</param>
/// <param name="Remarks">Its description, and what is allowed.</param>
/// <param name="Shape">The type of its member.</param>
/// <param name="Labels">The schema positions of the labels that it uses.</param>
internal sealed record ParameterModel(
    int Index, string Name, string Member, string Title, string Remarks, ValueShape Shape, EquatableArray<int> Labels);

/// <summary>The C# type of a parameter.</summary>
/// <param name="Element">The type of a scalar.</param>
/// <param name="IsWide">Whether an integer needs 64 bits.</param>
/// <param name="Dimensions">How deep lists are nested.</param>
/// <param name="IsNullable">Whether some default is null or missing.</param>
/// <param name="Labelled">The struct that spans its choice labels, if it has any.</param>
internal sealed record ValueShape(ParameterType Element, bool IsWide, int Dimensions, bool IsNullable, LabelledModel? Labelled)
{
    /// <summary>The type of one value that is not null.</summary>
    public string Single => Dimensions > 0
        ? $"global::System.Collections.Immutable.ImmutableArray<{(this with { Dimensions = Dimensions - 1 }).Single}>"
        : Element switch
        {
            ParameterType.Whole => IsWide ? "long" : "int",
            ParameterType.Real => "double",
            ParameterType.Boolean => "bool",
            ParameterType.Text => "string",
            ParameterType.RateSchedule or ParameterType.AmountSchedule => $"global::OgGen.{Element}",
            _ => "global::System.DateOnly",
        };

    public string Cell => IsNullable ? Single + "?" : Single;

    public string Whole => Labelled is null ? Cell : $"{Labelled.Home.FullName}<{Cell}>";

    /// <summary>Whether each cell can be read and written as a double.</summary>
    public bool IsNumeric => Dimensions == 0 && !IsNullable && Element <= ParameterType.Boolean;

    /// <summary>Whether each cell is a schedule, whose numbers can be read and written.</summary>
    public bool HasBands => Dimensions == 0 && !IsNullable && Element >= ParameterType.RateSchedule;
}
