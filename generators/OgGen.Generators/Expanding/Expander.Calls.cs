using OgGen.Generators.Model;

namespace OgGen.Generators.Expanding;

// Calls, which are all inlined, and the replacing of rules.
internal sealed partial class Expander
{
    private readonly Dictionary<string, FunctionModel> functions;
    private readonly HashSet<Replacement> replaced = [];
    private Place[] entryArguments = [];

    private FunctionModel Find(string key) =>
        functions.TryGetValue(key, out var function) && function.Body is not null
            ? function
            : throw new OpaqueFunctionException(function?.Name ?? key);

    private Value Call(Term.Call call)
    {
        var firstVariable = variables;
        var arguments = new Place[call.Arguments.Count];
        foreach (var argument in call.Arguments)
        {
            arguments[argument.Position] = argument.IsByReference ? PlaceOf(argument.Value) : Hold(Evaluate(argument.Value));
        }

        var replacement =
            entry.Replacements.FirstOrDefault(pair => pair.Original == call.Function && !frame.IsWithin(pair.Substitute));
        var result = replacement is null ? Inline(Find(call.Function), arguments) : Substitute(replacement, call, arguments);
        state = state?.RemoveRange(state.Keys.Where(variable => variable >= firstVariable));
        return result;
    }

    private Value Inline(FunctionModel function, Place[] arguments)
    {
        if (frame.IsWithin(function.Key))
        {
            throw new OpaqueFunctionException(function.Name);
        }

        var (caller, origin) = (frame, graph.Origin);
        frame = new(caller, function.Key);
        graph.Origin = new(
            function.IsRule || entry.Replacements.Any(pair => pair.Substitute == function.Key) ? function.Name : origin.Rule,
            function.Key);
        for (var i = 0; i < arguments.Length; i++)
        {
            frame.Places[function.Parameters[i].Name] = arguments[i];
        }

        foreach (var local in function.Locals)
        {
            frame.Places[local] = new(variables++, TermType.Void, local);
        }

        var result = Evaluate(function.Body!);
        (frame, graph.Origin) = (caller, caller.Function is null ? graph.Origin : origin);
        return result;
    }

    private Value Substitute(Replacement replacement, Term.Call call, Place[] arguments)
    {
        var substitute = Find(replacement.Substitute);
        var given = call.Arguments.OrderBy(argument => argument.Position)
            .Select(argument => (argument.Value.Type, Place: arguments[argument.Position]));
        var offered = given.Concat(
            Find(entry.Key).Parameters.Select((parameter, i) => (parameter.Type, Place: entryArguments[i])))
            .ToList();
        if (substitute.Body!.Type != call.Type)
        {
            throw new ReplacementException($"'{substitute.Name}' must return the same type as the rule");
        }

        replaced.Add(replacement);
        return Inline(substitute, [.. substitute.Parameters.Select(Take)]);

        Place Take(Term.Variable parameter)
        {
            var match = offered.FindIndex(argument => argument.Type == parameter.Type);
            var place = match >= 0 ? offered[match].Place : throw new ReplacementException(
                $"'{substitute.Name}' takes '{parameter.Name}', "
                + $"but neither the rule nor '{entry.Name}' has an argument of its type");
            offered.RemoveAt(match);
            return substitute.ByReference.Contains(parameter.Name) ? place : Hold(Read(place));
        }
    }

    private void RequireReplacementsUsed()
    {
        if (entry.Replacements.FirstOrDefault(pair => !replaced.Contains(pair)) is { } unused)
        {
            var name = functions.TryGetValue(unused.Original, out var rule) ? rule.Name : unused.Original;
            throw new ReplacementException($"it never calls '{name}', or replaces it twice");
        }
    }

    private sealed record Frame(Frame? Caller, string? Function)
    {
        public Dictionary<string, Place> Places { get; } = [];

        public bool IsWithin(string function) => Function == function || Caller?.IsWithin(function) == true;
    }
}

/// <summary>A function has no lowered body, for a reason that has been reported. The message is its name.</summary>
internal sealed class OpaqueFunctionException(string function) : Exception(function);

/// <summary>A rule cannot be replaced. The message says why.</summary>
internal sealed class ReplacementException(string reason) : Exception(reason);
