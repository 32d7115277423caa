using OgGen.Generators.Diagnostics;

namespace OgGen.Generators.Model;

/// <summary>A class marked <c>[Records]</c>, before its file is read.</summary>
internal sealed record RecordsDeclaration(
    TypeDeclaration Type, string Pattern, string Row, string? Id, string SourcePath, LocationInfo? Location);

/// <summary>A records class with its variables.</summary>
internal sealed record RecordsModel(TypeDeclaration Type, string Row, EquatableArray<VariableModel> Variables, string? IdMember);

/// <summary>One variable of a records class.</summary>
/// <param name="Name">Its name in files.</param>
/// <param name="Member">Its name in C#, as written in source.</param>
/// <param name="Type">What its values are.</param>
/// <param name="Kind">Where they come from.</param>
/// <param name="Enum">The enum that names a whole variable's values, as written in source.</param>
/// <param name="Title">What it is.</param>
/// <param name="Description">More about it.</param>
/// <param name="Availability">The data sets that have it.</param>
/// <param name="IsRequired">Whether a data file must supply it.</param>
internal sealed record VariableModel(
    string Name,
    string Member,
    VariableType Type,
    VariableKind Kind,
    string? Enum,
    string Title,
    string Description,
    string Availability,
    bool IsRequired);

/// <summary>The run time's <c>ColumnType</c>, member for member.</summary>
internal enum VariableType
{
    Real,
    Whole,
    Flag,
}

/// <summary>The run time's <c>ColumnKind</c>, member for member.</summary>
internal enum VariableKind
{
    Input,
    Result,
    Fixed,
    Intermediate,
}
