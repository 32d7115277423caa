using System.Globalization;
using OgGen.Json;

namespace OgGen.Analysis;

/// <summary>One record, with any members, that is written as JSON.</summary>
public static class JsonHouseholds
{
    /// <summary>
    /// Reads an object of inputs, such as <c>{"age": 40}</c>. For a model on groups it may have lists of members, as
    /// <see cref="EntitySchema.ReadGroup"/> says. A coded input may be given by name.
    /// </summary>
    /// <exception cref="InputException">Something in it cannot be used, or the record fails a check.</exception>
    public static Microdata Household(this Model model, JsonItem json, int year)
    {
        if (model.Entities is not { } entities)
        {
            var inputs = json.Kind == JsonKind.Map
                ? json.Members.Select(member => Input(model, member)).ToDictionary()
                : throw new InputException($"{json.Place}: A {model.Words.Record} must be an object, in braces, not {json}.");
            return model.Household(inputs, year);
        }

        // A survey must give weights, but someone who types in a household need not.
        var records = new TypedGroup(entities, CodeOf(model)) { One = model.Weight }.Read(json);
        var data = new Microdata(model.Rules.Hold(records), year, "the household") { Place = _ => "The household" };
        return DataLoader.Check(model, model.Accept(data));
    }

    /// <summary>A group of one, with the inputs of all its entities side by side.</summary>
    internal static Microdata Alone(Model model, IReadOnlyDictionary<Column, double> inputs, int year)
    {
        const string Name = "the inputs";
        var json =
            JsonText.Map(inputs.Select(input => (input.Key.Name, input.Value.ToString("R", CultureInfo.InvariantCulture))));
        try
        {
            return model.Household(JsonFile.Parse(json, Name).Root, year);
        }
        catch (InputException fault) when (fault.Message.StartsWith(Name, StringComparison.Ordinal))
        {
            throw new InputException(fault.Message.Split(": ", 2)[^1], fault);
        }
    }

    private static Func<Column, string, int?> CodeOf(Model model) => (column, name) => model.CodesOf(column)?.CodeOf(name);

    private static (Column, double) Input(Model model, JsonMember member)
    {
        try
        {
            var column = model.Variable(member.Name);
            return (column, TypedGroup.Value(column, member, CodeOf(model)));
        }
        catch (InputException unknown) when (model.FindVariable(member.Name) is null)
        {
            throw new InputException($"{member.Place}: {unknown.Message}", unknown);
        }
    }
}
