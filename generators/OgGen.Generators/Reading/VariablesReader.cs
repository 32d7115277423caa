using Microsoft.CodeAnalysis;
using OgGen.Generators.Diagnostics;
using OgGen.Generators.Emitting;
using OgGen.Generators.Model;
using OgGen.Json;
using OgGen.Text;

namespace OgGen.Generators.Reading;

/// <summary>Reads the variables of a records class, in the format of Tax-Calculator's <c>records_variables.json</c>.</summary>
internal sealed class VariablesReader
{
    private static readonly string[] Groups = ["read", "calc", "work"];
    private static readonly string[] Types = ["float", "int", "bool", "unchanging_float"];
    private static readonly string[] Keys =
        ["type", "member", "title", "desc", "required", "availability", "form", "enum", "fixed"];

    private static readonly string[] MembersOfEveryRecordsClass =
    [
        "Attach", "Clear", "Clone", "Columns", "CopyFrom", "Count", "Equals", "ForEachTile", "GetHashCode", "GetType", "Item",
        "Read", "Schema", "Sum", "ToString", "Write",
    ];

    private readonly RecordsDeclaration declaration;
    private readonly Func<VariableModel, string?>? otherCollision;
    private readonly List<VariableModel> variables = [];
    private readonly List<DiagnosticInfo> diagnostics = [];

    private VariablesReader(RecordsDeclaration declaration, Func<VariableModel, string?>? otherCollision) =>
        (this.declaration, this.otherCollision) = (declaration, otherCollision);

    /// <summary>Variables at fault are left out, so that the rest of the project still compiles against the others.</summary>
    /// <param name="declaration">The class.</param>
    /// <param name="files">The files that its path matches.</param>
    /// <param name="otherCollision">Says what else has a variable's name, if anything does.</param>
    public static (RecordsModel? Model, EquatableArray<DiagnosticInfo> Diagnostics) Read(
        RecordsDeclaration declaration, EquatableArray<AdditionalFile> files, Func<VariableModel, string?>? otherCollision = null)
    {
        var reader = new VariablesReader(declaration, otherCollision);
        return (reader.ReadClass(files), reader.diagnostics.ToEquatableArray());
    }

    private RecordsModel? ReadClass(EquatableArray<AdditionalFile> files)
    {
        var (name, pattern) = (declaration.Type.Name, Quoting.Quote(declaration.Pattern));
        var obstacle =
            !declaration.Type.IsPartial ? $"Make '{name}' and the types around it partial, so that its columns can be added."
            : files.Count == 0 ? $"No additional file of the project matches {pattern}. "
                + "Add it with <AdditionalFiles Include=\"...\" />."
            : FilePattern.IsAmbiguous(
                declaration.Pattern,
                files) ? $"Files in several folders match {pattern}. Name the folder too."
            : declaration.Row == name ? $"The row type needs another name than '{name}'."
            : null;
        if (obstacle is not null)
        {
            diagnostics.Add(DiagnosticInfo.Create(VariableDiagnostics.BadDeclaration, declaration.Location, obstacle));
            return null;
        }

        foreach (var file in files)
        {
            ReadFile(file);
        }

        var id = variables.Find(variable => variable.Name == declaration.Id);
        if (id is null && declaration.Id is { } wanted && diagnostics.Count == 0)
        {
            var message =
                $"The id {Quoting.Quote(wanted)} is not a variable.{NearestName.Suggest(wanted, variables.Select(v => v.Name))}";
            diagnostics.Add(DiagnosticInfo.Create(VariableDiagnostics.BadDeclaration, declaration.Location, message));
        }

        return new(declaration.Type, declaration.Row, variables.ToEquatableArray(), id?.Member);
    }

    private void ReadFile(AdditionalFile file)
    {
        var root = JsonParser.Parse(file.Path, file.Text ?? "", out var error, out var repeatedKeys);
        foreach (var problem in error is null ? repeatedKeys : [error])
        {
            Report(problem.Place, problem.Message);
        }

        foreach (var group in root is null ? [] : MembersOf(root, "The file", Groups))
        {
            foreach (var variable in MembersOf(group.Value, Quoting.Quote(group.Name), null))
            {
                ReadVariable(variable, group.Name);
            }
        }
    }

    private void ReadVariable(JsonMember variable, string group)
    {
        var (body, quoted, faults) = (variable.Value, Quoting.Quote(variable.Name), diagnostics.Count);
        _ = MembersOf(body, $"The variable {quoted}", Keys);
        var type = Text(body, "type") ?? "";
        if (diagnostics.Count == faults && !Types.Contains(type))
        {
            var message =
                $"The variable {quoted} needs a \"type\" of {string.Join(", ", Types)}.{NearestName.Suggest(type, Types)}";
            Report(body["type"]?.Place ?? variable.Place, message);
        }

        var model = new VariableModel(
            variable.Name,
            CSharpText.Identifier(Text(body, "member") ?? variable.Name),
            type switch { "int" => VariableType.Whole, "bool" => VariableType.Flag, _ => VariableType.Real },
            group == "read" ? VariableKind.Input
                : Flag(body, "fixed") || type == "unchanging_float" ? VariableKind.Fixed
                : group == "calc" ? VariableKind.Result : VariableKind.Intermediate,
            Text(body, "enum") is { } path ? string.Join(".", path.Split('.').Select(CSharpText.Identifier)) : null,
            Text(body, "title") ?? Text(body, "desc") ?? "",
            body["title"] is null ? "" : Text(body, "desc") ?? "",
            Text(body, "availability") ?? "",
            Flag(body, "required"));
        if (body["enum"] is { } enumName && type != "int" && diagnostics.Count == faults)
        {
            Report(enumName.Place, $"Only an int can have an \"enum\", and {quoted} is of type {type}.");
        }

        if ((Collision(model) ?? otherCollision?.Invoke(model)) is { } collision)
        {
            Report(body["member"]?.Place ?? variable.Place, collision, VariableDiagnostics.NameCollision);
        }

        if (diagnostics.Count == faults)
        {
            variables.Add(model);
        }
    }

    private string? Collision(VariableModel variable)
    {
        var (quoted, member) = (Quoting.Quote(variable.Name), variable.Member.TrimStart('@'));
        if (variables.Exists(other => other.Name == variable.Name))
        {
            return $"The variable {quoted} is declared twice. Remove or rename one.";
        }

        var owner =
            variables.Find(other => other.Member == variable.Member) is { } twin ? $"the variable {Quoting.Quote(twin.Name)}"
                : member == declaration.Type.Name || member == declaration.Row ? "the type that would hold it"
                : MembersOfEveryRecordsClass.Contains(member) ? "a member of every records class"
                : null;
        return owner is null
            ? null
            : $"In C#, {quoted} would be '{member}', which is the name of {owner}. Give it another \"member\".";
    }

    private List<JsonMember> MembersOf(JsonItem item, string subject, string[]? allowed)
    {
        if (item.Kind != JsonKind.Map)
        {
            Report(item.Place, $"{subject} must be an object, in braces.");
        }

        var known = item.Members.ToLookup(member => allowed?.Contains(member.Name) ?? true);
        foreach (var member in known[false])
        {
            var advice = NearestName.Suggest(member.Name, allowed!) is { Length: > 0 } nearest
                ? nearest
                : $" Use {string.Join(", ", allowed!)}.";
            Report(member.Place, $"{subject} has the unknown key {Quoting.Quote(member.Name)}.{advice}");
        }

        return [.. known[true]];
    }

    private string? Text(JsonItem body, string key)
    {
        if (body[key] is { Kind: not JsonKind.Text } item)
        {
            Report(item.Place, $"\"{key}\" must be text in quotes, not {item}.");
        }

        return body[key]?.Text;
    }

    private bool Flag(JsonItem body, string key)
    {
        if (body[key] is { Kind: not (JsonKind.True or JsonKind.False) } item)
        {
            Report(item.Place, $"\"{key}\" must be true or false, not {item}.");
        }

        return body[key]?.Kind == JsonKind.True;
    }

    private void Report(JsonPlace place, string message, DiagnosticDescriptor? descriptor = null) =>
        diagnostics.Add(DiagnosticInfo.Create(descriptor ?? VariableDiagnostics.BadVariable, LocationInfo.From(place), message));
}
