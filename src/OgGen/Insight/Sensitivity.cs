namespace OgGen;

/// <summary>How a total answers to one parameter, all of whose elements move together.</summary>
/// <param name="Parameter">The parameter.</param>
/// <param name="Step">The small change that was tried. It may be negative.</param>
/// <param name="Derivative">
/// The exact change in the total for each unit of the parameter, on the side of the step, without jumps.
/// </param>
/// <param name="Change">
/// The change in the total over the whole step, with any kinks and jumps; NaN if the model refuses the step.
/// </param>
/// <param name="HasJumps">Whether some record's outcome jumps within the step, which the derivative does not see.</param>
public sealed record Sensitivity(ParameterDefinition Parameter, double Step, double Derivative, double Change, bool HasJumps)
{
    /// <summary>The parameter's name or, for a number in a schedule, one like <c>bands.higher.rate</c>.</summary>
    public string Name { get; init; } = Parameter.Name;

    /// <summary>Measures every real-valued parameter, and ranks them by the size of their <see cref="Change"/>.</summary>
    /// <param name="records">The inputs, which are not changed.</param>
    /// <param name="values">The parameters' values.</param>
    /// <param name="bind">The model for some values: its <c>BindX</c>.</param>
    /// <param name="bindDerivative">Its <c>BindXDerivative</c>, for some values and their direction.</param>
    /// <param name="options">What to total.</param>
    /// <exception cref="RecordException">The model refuses a record under the values as they are.</exception>
    public static IReadOnlyList<Sensitivity> Measure<TValues>(
        RecordSet records,
        TValues values,
        Func<TValues, Kernel> bind,
        Func<TValues, TValues, DerivativeKernel> bindDerivative,
        SensitivityOptions options)
        where TValues : struct, IParameterValues
    {
        var parameters = ParameterElement.In(values).Where(element => element.IsContinuous)
            .GroupBy(element => element.Name, (_, elements) => elements.ToArray())
            .ToArray();
        var probes = Array.ConvertAll(parameters, Probe);
        var sums = new SensitivityPass(records, bind(values), probes, options).Run();
        var measured = parameters.Select(
            (own, i) => probes[i].Result(own[0].Parameter, sums[2 * i], sums[(2 * i) + 1]) with { Name = own[0].Name });
        return
        [
            .. measured.OrderByDescending(one => Math.Abs(double.IsNaN(one.Change) ? one.Derivative * one.Step : one.Change)),
        ];

        ParameterProbe Probe(ParameterElement[] elements)
        {
            var step = options.Step(elements[0].Parameter, Array.ConvertAll(elements, element => values[element]));
            var direction = Moved(default, Math.Sign(step));
            return new(step, share =>
                bind(Moved(values, share * step)), share => bindDerivative(Moved(values, share * step), direction), options);

            TValues Moved(TValues start, double distance)
            {
                foreach (var element in elements)
                {
                    start[element] += distance;
                }

                return start;
            }
        }
    }
}

/// <summary>What <see cref="Sensitivity.Measure"/> totals, and how.</summary>
/// <param name="Outcome">The result to total.</param>
public sealed record SensitivityOptions(Column Outcome)
{
    /// <summary>The records' weights. By default each counts once.</summary>
    public Column? Weight { get; init; }

    /// <summary>
    /// The change to try, from a parameter and its elements' values; 0 to skip it. By default, 1% of the first value, or 0.01
    /// from zero.
    /// </summary>
    public Func<ParameterDefinition, IReadOnlyList<double>, double> Step { get; init; } =
        static (_, values) => values[0] == 0 ? 0.01 : Math.Abs(values[0]) / 100;

    /// <summary>The least change in one record's outcome that counts as a jump.</summary>
    public double SmallestJump { get; init; } = 1e-6;

    /// <summary>The threads, the code path and the cancellation token.</summary>
    public RunOptions? Run { get; init; }

    /// <summary>Is told the fraction of the work that is done.</summary>
    public IProgress<double>? Progress { get; init; }
}
