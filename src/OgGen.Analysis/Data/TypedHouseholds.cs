using System.Globalization;
using static System.FormattableString;

namespace OgGen.Analysis;

/// <summary>One record that is typed in, not read from a file.</summary>
public static class TypedHouseholds
{
    private const string Name = "the household";

    /// <summary>Reads cells such as <c>age=40</c>. A coded input may be given by name.</summary>
    /// <exception cref="InputException">A cell is not an input and a number, or the record fails a check.</exception>
    public static Microdata Household(this Model model, IEnumerable<string> cells, int year)
    {
        var given = new Dictionary<Column, double>();
        foreach (var cell in cells.SelectMany(text => text.Split(' ', StringSplitOptions.RemoveEmptyEntries)))
        {
            var (column, value) = Parse(model, cell);
            if (!given.TryAdd(column, value))
            {
                throw new InputException($"{column} is given twice. Keep one of the two.");
            }
        }

        return model.Household(given, year);
    }

    /// <summary>
    /// One record with these inputs and those that follow from them. Its warnings name the inputs that it seems to lack.
    /// </summary>
    /// <exception cref="InputException">A required input is missing, or the record fails a check.</exception>
    public static Microdata Household(this Model model, IReadOnlyDictionary<Column, double> inputs, int year)
    {
        var given = new Dictionary<Column, double>(inputs);
        model.CompleteHousehold(given);
        if (model.Entities is not null)
        {
            return JsonHouseholds.Alone(model, given, year);
        }

        given.TryAdd(model.Weight, 1);
        given.TryAdd(model.Schema.Id ?? model.Weight, 1);
        var records = model.Rules.Hold(model.Rules.Records[0].Create(1));
        foreach (var (column, value) in given)
        {
            records.Holding(column).Write(column, 0, [Allowed(column, value)]);
        }

        if (model.Variables.FirstOrDefault(column => column.IsRequired && !given.ContainsKey(column)) is { } missing)
        {
            var codes = model.CodesOf(missing)?.Names.Select(code => Invariant($"{code.Key} ({Vocabulary.Inside(code.Value)})"));
            var what = Vocabulary.Inside(Vocabulary.TitleOf(missing));
            throw new InputException(codes is null
                ? $"The household needs {missing} ({what}). Add {missing}=…"
                : $"The household needs {("aeiou".Contains(what[0]) ? "an" : "a")} {what}: "
                        + $"{missing}={string.Join(", ", codes)}.");
        }

        return DataLoader.Check(model, model.Accept(new(records, year, Name) { Place = _ => "The household" })) with
        {
            Warnings =
            [
                .. from expected in model.ExpectedInputs
                   where !given.ContainsKey(expected.Column) && expected.When(given.GetValueOrDefault)
                   select $"{expected.Column} ({Vocabulary.Inside(Vocabulary.TitleOf(expected.Column))}) is not given and "
                       + $"counts as 0, so {expected.Consequence}.",
            ],
        };
    }

    private static double Allowed(Column column, double value) =>
        column.Kind != ColumnKind.Input ? throw new InputException($"{column} is worked out by the model. Give only inputs.")
        : !double.IsFinite(value) || (column.Type == ColumnType.Flag && value is not (0 or 1))
            || (column.Type == ColumnType.Whole && value != (int)value)
            ? throw new InputException(Invariant($"{column} is {value}. It must be ")
                + column.Type switch { ColumnType.Flag => "0 or 1.", ColumnType.Whole => "a whole number.", _ => "a number." })
        : value;

    private static (Column Column, double Value) Parse(Model model, string cell)
    {
        if (cell.Split('=') is [var name, var text] && model.Variable(name) is var column)
        {
            if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value))
            {
                return (column, value);
            }

            if (model.CodesOf(column)?.CodeOf(text) is { } code)
            {
                return (column, code);
            }
        }

        throw new InputException($"'{cell}' must be a variable and a plain number, such as {model.ExampleInput}=60000.");
    }
}
