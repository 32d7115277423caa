using OgGen.Tax;
using OgGen.Text;
using static OgGen.Tax.Records.Columns;

namespace OgGen.Charts.Tc;

/// <summary>The lists of variables that choose a dump's columns.</summary>
public static class TcVariables
{
    internal const string All = "ALL";
    internal const string IncomeRate = "mtr_itax";
    internal const string PayrollRate = "mtr_ptax";

    /// <summary>The columns of the table <c>base</c>, which the sides' tables do not repeat.</summary>
    internal static readonly Column[] Base = [Id, Weight, DataSource, People, Records.Columns.FilingStatus, ExpandedIncome];

    private static IEnumerable<string> Catalogue =>
        TaxData.Variables.Columns
            .Where(column => column.Kind != ColumnKind.Intermediate)
            .Select(column => column.Name)
            .Order(StringComparer.Ordinal);

    /// <summary>
    /// The columns of a dump's tables <c>baseline</c> and <c>reform</c>: <c>RECID</c>, <c>iitax</c>, then those listed.
    /// </summary>
    /// <param name="list">Names separated by white space, commas, semicolons or bars; or the word <c>ALL</c>.</param>
    /// <param name="source">What messages call the list.</param>
    /// <exception cref="InputException">The message has a line for each name that cannot be dumped.</exception>
    public static IReadOnlyList<string> Parse(string list, string source = "the list")
    {
        string[] valid =
        [
            .. Catalogue.Except([MarginalIncomeRatePlaceholder.Name, MarginalPayrollRatePlaceholder.Name]),
            IncomeRate,
            PayrollRate,
        ];
        var listed = list.Trim() == All ? valid : Split(list, valid, source);
        return [Id.Name, .. listed.Prepend(IncomeTax.Name).Except(Base.Select(column => column.Name))];
    }

    /// <summary>The columns of release 0.23's dumps: all, or those listed with <c>RECID</c> and <c>FLPDYR</c>.</summary>
    internal static string[] ParseForReform(string? list, string source) =>
        list is null ? [.. Catalogue] : [.. Catalogue.Intersect([Id.Name, Year.Name, .. Split(list, [.. Catalogue], source)])];

    private static string[] Split(string list, string[] valid, string source)
    {
        var names = list.Replace(',', ' ')
            .Replace(';', ' ')
            .Replace('|', ' ')
            .Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        TcChecks.Refuse(
            names.Except(valid).Select(name => $"{name} in {source} is not a variable that can be dumped.{Hint(name)}"));
        return names;

        string Hint(string name) => name.StartsWith("mtr_", StringComparison.Ordinal)
            ? " The marginal rates are "
                + $"{string.Join(" and ", valid.Where(other => other.StartsWith("mtr_", StringComparison.Ordinal)))}."
            : NearestName.Suggest(name, valid);
    }
}
