using OgGen.Json;

namespace OgGen.Macro;

/// <summary>Where one descent ended.</summary>
/// <param name="DiscountFactors">The annual discount factors, or the start if that has no steady state.</param>
/// <param name="Objective">The objective there, which is infinite without a steady state.</param>
/// <param name="Converged">False if the descent could not start, or ran out of steps.</param>
/// <param name="SteadyStates">How many steady states it sought.</param>
public sealed record DescentResult(ImmutableArray<double> DiscountFactors, double Objective, bool Converged, int SteadyStates);

/// <summary>Decides where the descents of an estimation run. By default they share this machine's cores.</summary>
public interface IDescentRunner
{
    /// <summary>
    /// Gives the result of <see cref="DescentProblem.Descend"/>. It is called for all of a round's starts at once.
    /// </summary>
    Task<DescentResult> RunAsync(DescentProblem problem, ImmutableArray<double> start, CancellationToken cancellation);
}

/// <summary>
/// All that the descents of an estimation share. It is plain data, which <see cref="ToJson"/> and <see cref="Parse"/> carry
/// exactly, and a descent depends on nothing but it and its start.
/// </summary>
public sealed class DescentProblem
{
    private const int MostSteps = 200;
    private const double SmallestStep = 1e-8;
    private const double SmallestGain = 1e-9;

    private readonly OgModel model;
    private readonly MomentTargets targets;
    private readonly Weighting weighting;
    private readonly DiscountBounds bounds;
    private readonly Matrix<double> weights;

    internal DescentProblem(OgModel model, MomentTargets targets, Weighting weighting, DiscountBounds bounds) =>
        (this.model, this.targets, this.weighting, this.bounds, weights) =
            (model, targets, weighting, bounds, targets.Weights(weighting));

    /// <summary>Reads what <see cref="ToJson"/> wrote.</summary>
    /// <exception cref="InputException">It is something else.</exception>
    public static DescentProblem Parse(string json)
    {
        var root = JsonFile.Parse(json, "The estimation's problem").Root;
        return new(
            OgModel.OgCore.Adjust(new Adjustment(root.Require("model"))),
            MomentTargets.FromJson(root),
            Enum.TryParse(root.Require("weighting").Text, out Weighting weighting) ? weighting : (Weighting)(-1),
            new(root.Require("lower").Numbers(), root.Require("upper").Numbers()));
    }

    /// <summary>The model's parameters, the data's moments, the weighting and the bounds.</summary>
    public string ToJson() => JsonWriting.ObjectText(json =>
    {
        json.WritePropertyName("model");
        model.WriteJson(json);
        targets.WriteMembers(json);
        json.WriteString("weighting", weighting.ToString());
        json.Write("lower", bounds.Lower);
        json.Write("upper", bounds.Upper);
    });

    /// <summary>
    /// Descends from a start to a local minimum, by Levenberg–Marquardt within the bounds. Any threads may do so at once.
    /// </summary>
    public DescentResult Descend(ImmutableArray<double> start, CancellationToken cancellation = default)
    {
        bounds.Require(start, model.Economy.Groups, "The start");
        var function = new MomentFunction(model.Economy, cancellation);
        if (function.At(start) is not { } best)
        {
            return new(start, double.PositiveInfinity, Converged: false, function.Solves);
        }

        var (objective, damping, converged) = (Objective(best), 1e-3, false);
        for (var steps = 0; steps < MostSteps && !converged; steps++)
        {
            var next = Improve(function, best, objective, ref damping);
            converged = next is null || objective - Objective(next) < SmallestGain * objective;
            best = next ?? best;
            objective = Objective(best);
        }

        return new(best.DiscountFactors, objective, converged, function.Solves);
    }

    /// <summary>A better trial than the one just solved, or null if only a negligible step could give one.</summary>
    private Trial? Improve(MomentFunction function, Trial from, double objective, ref double damping)
    {
        var factors = from.DiscountFactors;
        var (jacobian, moves) = function.Slopes(from);
        var weighted = jacobian.TransposeThisAndMultiply(weights);
        var (curvature, gradient) = (weighted * jacobian, weighted * targets.Errors(from.Moments));
        var ridge = Matrix<double>.Build.DenseIdentity(factors.Length) * curvature.Diagonal().Maximum();
        var down = Arrays.Vector(factors.Length, j => bounds.Low(j) - factors[j]);
        var up = Arrays.Vector(factors.Length, j => bounds.High(j) - factors[j]);
        for (; ridge[0, 0] > 0; damping *= 4)
        {
            var step = BoxedQuadratic.Minimize(curvature + damping * ridge, gradient, down, up);
            if (!(step.AbsoluteMaximum() >= SmallestStep))
            {
                break;
            }

            var moved = Arrays.Vector(factors.Length, j => bounds.Clamp(factors[j] + step[j], j));
            if (function.At(moved, Predict(from.Point, moves, step)) is { } trial && Objective(trial) < objective)
            {
                damping /= 3;
                return trial;
            }
        }

        return null;
    }

    /// <summary>The unknowns after a step, to first order. It saves the solver a step of its own.</summary>
    private static double[] Predict(double[] point, double[][] moves, Vector<double> step)
    {
        double[] predicted = [.. point];
        for (var j = 0; j < moves.Length; j++)
        {
            var (move, length) = (moves[j], step[j]);
            for (var i = 0; i < predicted.Length; i++)
            {
                predicted[i] += length * move[i];
            }
        }

        return predicted;
    }

    private double Objective(Trial trial) => targets.Objective(trial.Moments, weights);
}
