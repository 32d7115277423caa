namespace OgGen.Web.Households;

/// <summary>Where some copies of one household stand under a law.</summary>
internal sealed class Position(Calculation calculation)
{
    private readonly Model model = calculation.Model;
    private readonly ModelRecords records = calculation.Calculate(
        [.. calculation.Model.Totalled, .. calculation.Model.OtherGains, .. IncomeOf(calculation.Model)]);

    /// <summary>Taxes less benefits, and less any other gains. A reform's change in it is what the household loses.</summary>
    public double[] Burden => field ??= Sum(
    [
        .. model.Revenue is { } revenue ? [(revenue, 1)] : model.Outcomes.Select(outcome => (outcome.Column, outcome.Sign)),
        .. model.OtherGains.Select(column => (column, -1)),
    ]);

    /// <summary>Each copy's amount, added up over its members.</summary>
    public double[] this[Column column] => records.Read(column);

    /// <summary>Disposable income; or, if the model has none, its income less the burden.</summary>
    public double[] Net() => model.DisposableIncome is { } own
        ? this[own]
        : [.. Sum(IncomeOf(model).Select(column => (column, 1))).Zip(Burden, (income, burden) => income - burden)];

    /// <summary>The same under a reform, which moves it by exactly what the household gains.</summary>
    public double[] Net(Position reform) => [.. Net().Select((net, i) => net + Burden[i] - reform.Burden[i])];

    private static Column[] IncomeOf(Model model) =>
        (model.DisposableIncome ?? model.Income ?? model.AllRateInputs.FirstOrDefault()?.Column) is { } income ? [income] : [];

    private double[] Sum(IEnumerable<(Column Column, int Sign)> parts)
    {
        var sums = new double[records.Count];
        foreach (var (column, sign) in parts)
        {
            Numbers.AddTo(sums, records.Read(column), sign);
        }

        return sums;
    }
}
