using System.CommandLine;
using OgGen.Json;
using OgGen.Text;

namespace OgGen.Commands.Params;

/// <summary><c>params adjust</c>, which takes any document, whatever the model.</summary>
internal static class AdjustCommand
{
    public static Command Create(Terminal terminal)
    {
        var defaults = new Argument<string>("DEFAULTS") { Description = "A ParamTools defaults document." };
        var adjustments = new Argument<string[]>("ADJUSTMENT") { Description = "Adjustments, applied in order." };
        var together = new Option<bool>("--transaction")
        {
            Description = "Check the adjustments together, and every parameter, at the end.",
        };
        var keep = new Option<bool>("--no-clobber")
        {
            Description = "Let a value replace only those later entries that are not stated.",
        };
        var extend = new Option<string>("--extend")
        {
            Description = "The label to extend, in place of the document's own.",
            HelpName = "LABEL",
        };
        var rates = new Option<string>("--index-rates")
        {
            Description = "The growth of indexed parameters, as {\"2026\": 0.02, ...}.",
            HelpName = "FILE",
        };
        var command = new Command("adjust", "Apply adjustments to any ParamTools document, and print the result as a document.")
        {
            defaults, adjustments, together, keep, extend, rates,
        };
        command.SetAction(parsed =>
        {
            var loading = new LoadOptions { CancellationToken = terminal.Cancellation };
            var growth = parsed.GetValue(rates) is { } path ? ReadRates(JsonFile.Load(path, loading).Root) : null;
            var operators =
                new SchemaOptions { LabelToExtend = parsed.GetValue(extend), UsesExtendFunc = growth is null ? null : true };
            var set = Warn(ParameterSet.Create(
                ParameterSchema.Read([JsonFile.Load(parsed.GetRequiredValue(defaults), loading)], operators), growth));
            var options = new AdjustOptions { AllowWarnings = true, Clobber = !parsed.GetValue(keep) };
            var changes = (parsed.GetValue(adjustments) ?? []).Select(location => Adjustment.Load(location, loading));
            set = parsed.GetValue(together)
                ? Warn(changes.Aggregate(set.BeginTransaction(options), (transaction, change) => transaction.Adjust(change))
                    .Commit())
                : changes.Aggregate(set, (before, change) => Warn(before.Adjust(change, options)));
            set.Dump(terminal.Out);
        });
        return command;

        ParameterSet Warn(ParameterSet set)
        {
            foreach (var warning in set.Warnings)
            {
                terminal.Warn(warning.ToString());
            }

            return set;
        }
    }

    private static IndexRates ReadRates(JsonItem rates) => IndexRates.From((_, period) =>
        period.ToJson().Trim('"') is var key
            && rates[key] is { Kind: JsonKind.Number, Number: > -1 and < double.PositiveInfinity } rate
            ? rate.Number
            : throw new InputException(
                $"{(rates[key] ?? rates).Place}: There must be a rate above -1 for {key}, as in {{\"{key}\": 0.02}}."));
}
