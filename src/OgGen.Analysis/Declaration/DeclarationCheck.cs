namespace OgGen.Analysis;

/// <summary>What the build cannot see of a declaration, as when its parts are worked out at run time.</summary>
internal static class DeclarationCheck
{
    /// <exception cref="InputException">The declaration cannot be right.</exception>
    public static Column[] Totalled(Model model)
    {
        List<Column> totalled = [];
        foreach (var outcome in model.Outcomes)
        {
            totalled.Add(totalled.Contains(outcome.Column) ? throw Fault($"lists {outcome.Column} twice") : outcome.Column);
        }

        if (totalled.Count == 0)
        {
            throw Fault("has no outcome. Give it a tax or a benefit to total");
        }

        if (model.Revenue is { } revenue)
        {
            totalled.Add(revenue);
        }

        foreach (var column in (Column?[])[model.Weight, model.Income, model.DisposableIncome, .. totalled, .. model.OtherGains])
        {
            // Members' variables are totalled for their outermost group, whose weight they have.
            if (column is not null && (column == model.Weight ? null : model.Entities?.Find(column.Name)) != column
                && model.Schema.Find(column.Name) != column)
            {
                throw Fault($"totals {column}, which is not a variable of the first kind of record that its rule takes");
            }
        }

        var moves = model.RateInputs.SelectMany(
            one => one.Totals.Concat(one.Followers?.Keys ?? []), (one, moved) => (one.Column, moved));
        foreach (var (input, moved) in moves)
        {
            if (model.MemberWith(moved) is { } other && other != model.MemberWith(input))
            {
                throw Fault($"moves {moved} with {input}. Name inputs of the same entity, or of the outermost group");
            }
        }

        return [.. totalled];

        InputException Fault(string fault) => new($"The declaration of \"{model.Title}\" {fault}.");
    }
}
