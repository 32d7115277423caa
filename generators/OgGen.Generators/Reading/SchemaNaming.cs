using Microsoft.CodeAnalysis;
using OgGen.Generators.Diagnostics;
using OgGen.Generators.Emitting;
using OgGen.Generators.Model;
using OgGen.Json;
using OgGen.Schemas;
using OgGen.Text;

namespace OgGen.Generators.Reading;

/// <summary>Gives a schema's labels and parameters their C# names and types.</summary>
internal sealed class SchemaNaming(
    ParametersDeclaration declaration, ParameterSchema schema, Action<DiagnosticDescriptor, JsonPlace, string> report)
{
    private const int MostFields = 1024;

    private static readonly string[] ChoiceWords =
        ["T", "Cell", "Clone", "PrintMembers", "value__", "op_Equality", "op_Inequality"];

    private readonly TypeDeclaration type = declaration.Type;
    private readonly NameScope nested =
        new([declaration.Type.Name, .. declaration.OwnMembers, .. ParametersEmitter.MemberNames, schema.HasDates ? "On" : "For"]);
    private readonly NameScope beside = new(declaration.Type.Name, declaration.Values, declaration.Changes, "T");
    private readonly NameScope arguments = new("value", "reader", "values");
    private readonly NameScope members =
        new([declaration.Values, declaration.Changes, .. ValuesEmitter.MemberNames, .. ChangesEmitter.MemberNames]);
    private readonly Dictionary<string, LabelledModel> labelled = [];

    public ParametersModel ToModel()
    {
        var used = schema.Definitions.SelectMany(definition => definition.UsedLabels).Distinct().OrderBy(label => label.Index);
        var labels = used.ToDictionary(label => label.Index, Label);
        return new(
            type,
            declaration.Values,
            declaration.Changes,
            declaration.OwnMembers,
            labels.Values.OrderBy(label => label.Index).ToEquatableArray(),
            schema.Definitions.Select(definition => Parameter(definition, labels)).OfType<ParameterModel>().ToEquatableArray(),
            schema.Definitions.Any(schema.Grows),
            ImageWriter.ToText(schema));
    }

    private static bool IsWide(ParameterValue value) =>
        value.IsList
            ? Enumerable.Range(0, value.Count).Any(i => IsWide(value[i]))
            : value.Number is < int.MinValue or > int.MaxValue;

    private LabelModel Label(ParameterLabel label)
    {
        var written = schema.Header!["labels"]![label.Name]!;
        var name = written["member"]?.Text is { } member ? CSharpText.Name(member) : CSharpText.PascalName(label.Name);
        var argument = arguments.Unique(
            name.Any(char.IsLower) ? char.ToLowerInvariant(name[0]) + name.Substring(1) : name.ToLowerInvariant());
        var choices = label.IsChoice ? Choices(label, written, name) : null;
        var isWide = label.Points is not { Length: > 0 } points || IsWide(points[0]) || IsWide(points[points.Length - 1]);
        return new(label.Index, label.Name, argument, choices?.Home.FullName
            ?? new ValueShape(label.Type, isWide, 0, false, null).Single, choices, schema.IsInline(label))
        {
            DateArgument = label.Starts is null ? null : arguments.Unique("date"),
        };
    }

    // A label that the modeller has named gets an enum beside the class, to share with records and other schemas. Any other is
    // nested in the class, where it cannot meet a type of the same name.
    private ChoicesModel Choices(ParameterLabel label, JsonItem written, string name)
    {
        var owner = $"the label {Quoting.Quote(label.Name)}";
        var isBeside = written["member"] is { Text: not null } member && Claim(beside, name, owner, member.Place);
        var home = isBeside ? Beside(name) : Nested(nested.Unique(name));
        var scope = new NameScope([home.Name, "By" + home.Name, .. ChoiceWords]);
        var given = written["members"]?.Items ?? [];
        var names = label.Points!.Select(
            (choice, i) => (Name(choice, given.Count == label.Points!.Length ? given[i] : null), choice.ToString()));
        var first = written["first_code"] is { } code ? Scalars.As(ParameterType.Whole, Scalars.Raw(code)).Number : 0;
        return new(
            label.Name, home, names.ToEquatableArray(), Math.Abs(first) + label.Points!.Length > int.MaxValue ? 0 : (int)first);

        string Name(ParameterValue choice, JsonItem? member) =>
            member?.Text is { } text && Claim(scope, CSharpText.Name(text), $"the choice {choice}", member.Place)
                ? CSharpText.Name(text)
                : scope.Unique(
                    CSharpText.PascalName(choice.Number < 0 ? "Minus " + choice.ToBareString() : choice.ToBareString()));
    }

    private ParameterModel? Parameter(ParameterDefinition definition, Dictionary<int, LabelModel> labels)
    {
        var given = definition["member"] is { Text: not null } member ? member : null;
        var name = given is null ? members.Escape(CSharpText.Name(definition.Name)) : CSharpText.Name(given.Text!);
        var inline = Array.FindAll(definition.UsedLabels, schema.IsInline);
        if (CountCells(inline) is 0 or > MostFields)
        {
            var message =
                $"{Quoting.Quote(definition.Name)} has no member, as that would need more than 1,024 fields. Read it by name.";
            report(SchemaDiagnostics.TooManyChoices, definition.Place, message);
            return null;
        }

        if (!Claim(members, name, Quoting.Quote(definition.Name), given?.Place ?? definition.Place))
        {
            return null;
        }

        var values = definition.Defaults.Series
            .SelectMany(series => series.Cells)
            .Where(cell => cell.Mark != Mark.Absent)
            .Select(cell => cell.Value);
        var shape = new ValueShape(
            definition.Type,
            definition.Type == ParameterType.Whole && values.Any(IsWide),
            definition.Dimensions,
            values.Any(value => value.IsNull) || !IsComplete(definition),
            inline.Length == 0 ? null : Labelled([.. inline.Select(label => labels[label.Index].Choices!)]));
        var rules = schema.DescribeRules(definition);
        var remarks = $"{definition.Description} In JSON: {definition.Name}{(rules.Length > 0 ? ", " + rules : "")}.".Trim();
        return new(
            definition.Index,
            definition.Name,
            name,
            definition.Title,
            remarks,
            shape,
            definition.UsedLabels.Select(label => label.Index).ToEquatableArray());
    }

    private static double CountCells(IEnumerable<ParameterLabel> labels) =>
        labels.Aggregate(1.0, (count, label) => count * (label.Points?.Length ?? double.PositiveInfinity));

    /// <summary>
    /// Whether the defaults have a value for every choice of labels: some set of labels has all its combinations.
    /// </summary>
    private static bool IsComplete(ParameterDefinition definition) =>
        definition.Defaults.Series
            .Select(series =>
                (series.Key, Labels: definition.UsedLabels.Where(label => !series.Key[label.Index].IsNull).ToEquatableArray()))
            .GroupBy(series => series.Labels, series => string.Join(",", series.Key.Select(label => label.ToJson())))
            .Any(same => same.Distinct().Count() == CountCells(same.Key));

    private LabelledModel Labelled(ChoicesModel[] labels)
    {
        var key = string.Join(" ", labels.Select(label => label.Home.FullName));
        if (!labelled.TryGetValue(key, out var model))
        {
            var name = "By" + string.Join("And", labels.Select(label => label.Home.Name));
            var home = labels.All(label => label.Home.Containers == type.Containers)
                ? Beside(beside.Unique(name))
                : Nested(nested.Unique(name));
            var scope = new NameScope([home.Name, .. ChoiceWords]);
            var fields = labels.Skip(1).Aggregate(
                labels[0].Members.Select(member => member.Name),
                (starts, label) => starts.SelectMany(start => label.Members.Select(member => $"{start}_{member.Name}")));
            labelled[key] = model = new(home, new(labels), fields.Select(scope.Unique).ToEquatableArray());
        }

        return model;
    }

    private TypeHome Beside(string name) => new(name, type.Sibling(name), type.Namespace, type.Containers);

    private TypeHome Nested(string name) => new(
        name,
        $"{type.FullName}.{CSharpText.Identifier(name)}",
        type.Namespace,
        [.. type.Containers, $"partial class {CSharpText.Identifier(type.Name)}"]);

    private bool Claim(NameScope scope, string name, string owner, JsonPlace place)
    {
        var first = scope.Claim(name, owner);
        if (first is not null)
        {
            report(
                SchemaDiagnostics.NameCollision,
                place,
                $"In C#, {owner} would be '{name}', which is taken by {first}. Give it another \"member\".");
        }

        return first is null;
    }
}
