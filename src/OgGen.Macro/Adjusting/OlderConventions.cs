using OgGen.Json;

namespace OgGen.Macro;

/// <summary>Translates what else has changed since the releases of OG-Core that countries' calibrations were made for.</summary>
internal static class OlderConventions
{
    private const string Averaged = "avg_earn_num_years";

    /// <summary>Parameters that OG-Core has dropped, with why nothing is lost.</summary>
    private static readonly (string Name, string Why)[] Gone =
        [("surv_rate", "it is 1 - rho"), ("initial_guess_w_SS", "the solver needs no guess")];

    /// <param name="translation">The adjustment.</param>
    /// <param name="isOlderCalibration">Whether it has a population without the axis for groups.</param>
    public static void Translate(Translation translation, bool isOlderCalibration)
    {
        foreach (var (name, why) in Gone.Where(gone => translation.Given(gone.Name) is not null))
        {
            translation.Remove(name);
            translation.Note($"Left out {name}, which OG-Core no longer has: {why}.");
        }

        if (translation.Given("AIME_num_years") is not null && translation.Given(Averaged) is null)
        {
            translation.Rename("AIME_num_years", Averaged);
            translation.Note($"Read AIME_num_years as {Averaged}, its name now.");
        }

        AddMinimums(translation);
        if (!isOlderCalibration)
        {
            return;
        }

        ShiftGrowth(translation);
        ShortenAveraging(translation);
        if (translation.Model.History?.Calibration == "og-usa")
        {
            translation.Note(
                "What this calibration does not set is OG-USA's. If it was made for OG-Core's defaults, start from og-core.");
        }
    }

    private static void AddMinimums(Translation translation)
    {
        var (goods, minimums) = (translation.Given("alpha_c")?.Items.Count ?? 0, translation.Model.ValueOf("c_min").Numbers());
        if (goods > 0 && goods != minimums.Length && translation.Given("c_min") is null && minimums.All(minimum => minimum == 0))
        {
            translation.Set("c_min", json => json.WriteItems(new double[goods], json.WriteNumberValue));
            translation.Note($"c_min is not given, so it stays 0, for each of the {goods} goods.");
        }
    }

    private static void ShiftGrowth(Translation translation)
    {
        if (translation.Given("g_n") is { Items: [var first, _, ..] growth } && translation.Given("g_n_preTP") is null
            && growth.All(rate => rate.Kind == JsonKind.Number && double.IsFinite(rate.Number)))
        {
            translation.Set("g_n_preTP", json => json.WriteNumberValue(first.Number));
            translation.Set("g_n", json => json.WriteItems(growth.Skip(1), rate => json.WriteNumberValue(rate.Number)));
            translation.Note(
                "Moved g_n one period earlier, and its first value to g_n_preTP: it was the growth into a period, and is now "
                + "the growth out of it.");
        }
    }

    /// <summary>Earlier releases let Social Security average more years than there are before the pension starts.</summary>
    private static void ShortenAveraging(Translation translation)
    {
        if (translation.Names.Contains(Averaged) || translation.Given("retirement_age") is not { Items: [var given, ..] }
            || !given.TryGetInteger(out var age))
        {
            return;
        }

        var start = translation.Whole("starting_age");
        var (working, averaged) = (age - start - 1, translation.Whole(Averaged));
        if (working > 0 && working < averaged)
        {
            translation.Set(Averaged, json => json.WriteNumberValue(working));
            translation.Note(
                $"Lowered {Averaged} from {averaged} to {working}, all the years before a retirement_age of {age}. That is an "
                + $"age: if it was meant as years after starting_age, write {age + start}.");
        }
    }
}
