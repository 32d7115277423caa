using OgGen.Text;

namespace OgGen.Schemas;

/// <summary>A broken rule, in words.</summary>
internal sealed record Breach(string Message, bool Warns);

/// <summary>Holds one value up to validators. Named parameters are read from <paramref name="tables"/>.</summary>
internal sealed class Judge(ParameterLabel[] labels, EntryTable[] tables)
{
    // Within a "when" that goes element by element, the place of the element in its array.
    private readonly List<int> element = [];
    private ParameterValue[] key = [];
    private int slot;
    private int day;

    /// <summary>The entries that a <c>"default"</c> bound means; without them such a bound is skipped.</summary>
    public EntryTable[]? Before { get; init; }

    /// <summary>Skips every rule that reads a parameter, as a transaction does until its end.</summary>
    public bool LiteralsOnly { get; init; }

    /// <summary>What the last value broke.</summary>
    public List<Breach> Breaches { get; } = [];

    /// <summary>The days within periods on which some parameter changes. Ask only when the tables are complete.</summary>
    public (int Slot, int Day)[] Days =>
        field ??= Array.Exists(labels, label => label.Starts is not null) ? EntryTable.DaysOf(tables) : [];

    /// <summary>Whether a value passes. Its period is given as a position on the grid, or -1.</summary>
    public bool Passes(
        Validator[] validators, ParameterValue[] valueKey, int valueSlot, in ParameterValue value, int valueDay = 0)
    {
        day = valueDay;
        key = valueKey;
        slot = valueSlot;
        Breaches.Clear();
        if (!value.IsNull)
        {
            Apply(validators, value);
        }

        return Breaches.Count == 0;
    }

    private void Apply(Validator[] validators, in ParameterValue value)
    {
        foreach (var validator in validators)
        {
            if (validator is RangeValidator range)
            {
                Apply(range, range.Min, -1, value);
                Apply(range, range.Max, 1, value);
            }
            else if (validator is ChoiceValidator choice)
            {
                Apply(choice, value);
            }
            else if (validator is OrderValidator or BandValidator)
            {
                Apply(validator as BandValidator, value.Reference as Band[] ?? []);
            }
            else if (!LiteralsOnly)
            {
                Apply((WhenValidator)validator, value);
            }
        }
    }

    // Without rules for a number, it is the order that is checked.
    private void Apply(BandValidator? part, Band[] bands)
    {
        if (part is null && Band.FindDisorder(bands) is var (_, message))
        {
            Breaches.Add(new(message, Warns: false));
        }

        foreach (var band in part is null ? [] : bands)
        {
            var own = Breaches.Count;
            Apply(part!.Rules, (part.Key == Band.ThresholdKey ? band.From : band.Value).Value);
            for (var i = own; i < Breaches.Count; i++)
            {
                Breaches[i] =
                    Breaches[i] with { Message = $"In \"{part.Key}\" of the band \"{band.Name}\": {Breaches[i].Message}" };
            }
        }
    }

    private void Apply(RangeValidator range, Bound? bound, int side, in ParameterValue value)
    {
        if (bound is { Parameter: null })
        {
            Holds(range, side, value, bound.Literal, null);
        }
        else if (bound is not null && !LiteralsOnly && (bound.IsDefault ? Before : tables) is { } source)
        {
            var counterparts = new Counterparts(source[bound.Parameter!.Index], key, slot, day);
            while (counterparts.MoveNext() && Holds(range, side, value, AtElement(counterparts.Value), (bound, counterparts)))
            {
            }
        }
    }

    private bool Holds(
        RangeValidator range,
        int side,
        in ParameterValue value,
        in ParameterValue limit,
        in (Bound Bound, Counterparts Entry)? named)
    {
        if (value.Kind != 0 && limit.Kind != 0 && ParameterValue.Compare(value, limit) != side)
        {
            return true;
        }

        var source = named is var (bound, entry) ? bound + ValueObject.Describe(labels, entry.Key) : null;
        if (value.IsList && limit.IsList && !Arrays.HaveSameShape(value, limit))
        {
            Breaches.Add(new($"The value has another shape than its bound, {source}.", range.Warns));
            return false;
        }

        var path = new List<int>();
        if (Beyond(value, limit, side, path) is not var (found, passed))
        {
            return true;
        }

        var what = source is null ? $"the {(side < 0 ? "minimum" : "maximum")}" : $"{source}, which is {passed}";
        Breaches.Add(
            new($"{Name(found, path)} is {(side < 0 ? "below" : "above")} {what}. It {Must(range)} be {range}.", range.Warns));
        return false;
    }

    /// <summary>The first element that is on the wrong side of its limit. A scalar is compared with every element.</summary>
    private static (ParameterValue Value, ParameterValue Limit)? Beyond(
        in ParameterValue value, in ParameterValue limit, int side, List<int> path)
    {
        if (!value.IsList && !limit.IsList)
        {
            return ParameterValue.Compare(value, limit) == side ? (value, limit) : null;
        }

        for (var i = 0; i < (value.IsList ? value.Count : limit.Count); i++)
        {
            if (Beyond(value.IsList ? value[i] : value, limit.IsList ? limit[i] : limit, side, path) is { } found)
            {
                path.InsertRange(0, value.IsList ? [i] : []);
                return found;
            }
        }

        return null;
    }

    private bool Apply(ChoiceValidator choice, in ParameterValue value)
    {
        var passes = value.IsList || Array.IndexOf(choice.Choices, value) >= 0;
        if (!passes)
        {
            var hint = value.Reference is string text
                ? NearestName.Suggest(text, choice.Choices.Select(known => known.Reference).OfType<string>())
                : "";
            Breaches.Add(new($"{Name(value, [])} {Must(choice)} be {choice}.{hint}", choice.Warns));
        }

        for (var i = 0; passes && i < value.Count; i++)
        {
            element.Add(i);
            passes = Apply(choice, value[i]);
            element.RemoveAt(element.Count - 1);
        }

        return passes;
    }

    private void Apply(WhenValidator when, in ParameterValue value)
    {
        var counterparts = new Counterparts(tables[when.Parameter.Index], key, slot, day);
        for (var start = Breaches.Count; !HasErrorSince(start) && counterparts.MoveNext();)
        {
            var condition = AtElement(counterparts.Value);
            if (condition.IsList && !Arrays.HaveSameShape(value, condition))
            {
                Breaches.Add(
                    new($"The value has another shape than {when.Parameter.Name}, on which its rules depend.", when.Warns));
            }
            else
            {
                ApplyBranch(when, value, condition, start);
            }
        }
    }

    private void ApplyBranch(WhenValidator when, in ParameterValue value, in ParameterValue condition, int start)
    {
        for (var i = 0; i < condition.Count && !HasErrorSince(start); i++)
        {
            element.Add(i);
            ApplyBranch(when, value[i], condition[i], start);
            element.RemoveAt(element.Count - 1);
        }

        if (!condition.IsList)
        {
            var own = Breaches.Count;
            Apply(when.Branch(condition), value);
            for (var i = Breaches.Count - 1; i >= own; i--)
            {
                Breaches[i] = new(
                    $"{Breaches[i].Message} That is because {when.Parameter.Name} is {condition}.",
                    Breaches[i].Warns || when.Warns);

                // One warning speaks for all the elements and counterparts, but a later one may yet be an error.
                Breaches.RemoveRange(i, Breaches[i].Warns && own > start ? 1 : 0);
            }
        }
    }

    private bool HasErrorSince(int start) => Breaches.FindIndex(start, static breach => !breach.Warns) >= 0;

    private ParameterValue AtElement(ParameterValue counterpart)
    {
        for (var depth = 0; depth < element.Count && element[depth] < counterpart.Count; depth++)
        {
            counterpart = counterpart[element[depth]];
        }

        return counterpart;
    }

    private string Name(in ParameterValue value, List<int> path) =>
        element.Count + path.Count == 0
            ? value.ToString()
            : $"The element at [{string.Join("][", element.Concat(path))}], {value},";

    private static string Must(Validator validator) => validator.Warns ? "should" : "must";
}
