using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;

namespace IocLink.Generated;

/// <summary>Expands references. Each assignment is expanded at most once, so time is linear.</summary>
public sealed class DotenvExpander(Func<string, DotenvValue?> resolve, Func<string, bool> isSecret)
{
    public const int MaxDepth = 256;
    public const int MaxValueLength = 1024 * 1024;
    public const int MaxTotalLength = 16 * MaxValueLength;

    private const int MaxNamesOfCycle = 10;

    private readonly Dictionary<DotenvAssignment, DotenvValue> _expanded = [];
    private readonly List<DotenvAssignment> _open = [];
    private int _depth;
    private long _totalLength;

    public DotenvValue Expand(DotenvAssignment assignment)
    {
        if (_expanded.TryGetValue(assignment, out var known))
        {
            return known;
        }

        var cycleStart = _open.IndexOf(assignment);
        if (cycleStart >= 0)
        {
            return Failed(assignment, Cycle(_open.Skip(cycleStart)));
        }

        _open.Add(assignment);
        var value = Evaluate(assignment);
        _open.RemoveAt(_open.Count - 1);
        _expanded[assignment] = value;
        return value;
    }

    private static DotenvValue Failed(DotenvAssignment assignment, DotenvFault fault) => new("", assignment) { Fault = fault };

    private static DotenvFault ReferenceFault(DotenvAssignment assignment, string message) =>
        assignment.FaultOf(DotenvFaultKind.Reference, message);

    private static DotenvFault Cycle(IEnumerable<DotenvAssignment> members)
    {
        var inOrder = members.OrderBy(member => member.Order).ToList();
        var names = string.Join(", ", inOrder.Take(MaxNamesOfCycle).Select(member => member.Name));
        return ReferenceFault(inOrder[0], $"reference cycle among {names}. Give one of them a value of its own.");
    }

    private static DotenvFault Undefined(DotenvAssignment assignment, DotenvPart reference)
    {
        const string Message =
            "undefined reference. Set the variable that it names, or give a default with ${NAME:-default}. "
            + @"If the $ is plain text, use single quotes or write \$.";
        var fault = ReferenceFault(assignment, Message);
        fault.Wanted = reference.Text;
        if (reference.IsBraced)
        {
            fault.Detail = $"It names {reference.Text}.";
        }

        return fault;
    }

    private static DotenvFault RequiredIsUnset(DotenvAssignment assignment, DotenvPart reference)
    {
        var fault = ReferenceFault(assignment, $"required reference is unset. Set {reference.Text}.");
        fault.Detail = string.Concat(reference.Operand.Where(part => !part.IsReference).Select(part => part.Text));
        return fault;
    }

    // As in a shell, an operator with a colon takes an empty value for an unset one.
    private static bool CountsAsUnset(DotenvValue value, DotenvPart reference) =>
        value.Text.Length == 0 && reference.Operator is ":-" or ":+" or ":?";

    private DotenvValue Evaluate(DotenvAssignment assignment)
    {
        if (assignment.Fault is { } brokenQuote)
        {
            return Failed(assignment, brokenQuote);
        }

        try
        {
            var expansion = new Expansion(assignment);
            if (Append(expansion, DotenvPart.Parse(assignment)) is { } fault)
            {
                return Failed(assignment, fault);
            }

            return new DotenvValue(expansion.Text.ToString(), assignment) { HeldSecret = expansion.HeldSecret };
        }
        catch (FormatException malformed)
        {
            return Failed(assignment, ReferenceFault(assignment, $"malformed reference. {malformed.Message}"));
        }
    }

    private DotenvFault? Append(Expansion expansion, IEnumerable<DotenvPart> parts)
    {
        if (_depth >= MaxDepth)
        {
            return ReferenceFault(expansion.Assignment, $"its references go deeper than the limit of {MaxDepth}. Shorten the chain.");
        }

        _depth++;
        DotenvFault? fault = null;
        foreach (var part in parts)
        {
            fault = part.IsReference ? AppendReference(expansion, part) : AppendText(expansion, part.Text);
            if (fault is not null)
            {
                break;
            }
        }

        _depth--;
        return fault;
    }

    private DotenvFault? AppendReference(Expansion expansion, DotenvPart reference)
    {
        var value = LookUp(reference.Text, expansion.Assignment);
        if (value?.Fault is { } inner)
        {
            return inner;
        }

        if (value is null || CountsAsUnset(value, reference))
        {
            return AppendUnset(expansion, reference);
        }

        if (reference.Operator == ":+")
        {
            return Append(expansion, reference.Operand);
        }

        expansion.HeldSecret ??= SecretIn(reference.Text, value);
        return AppendText(expansion, value.Text);
    }

    private DotenvFault? AppendUnset(Expansion expansion, DotenvPart reference) =>
        reference.Operator switch
        {
            ":-" or "-" => Append(expansion, reference.Operand),
            ":+" => null,
            ":?" => RequiredIsUnset(expansion.Assignment, reference),
            _ => Undefined(expansion.Assignment, reference),
        };

    private DotenvFault? AppendText(Expansion expansion, string piece)
    {
        if (expansion.Text.Length + piece.Length > MaxValueLength || _totalLength + piece.Length > MaxTotalLength)
        {
            const string Message = "it expands past the limit of 1 MiB for a value, or 16 MiB for all. Use fewer references.";
            return ReferenceFault(expansion.Assignment, Message);
        }

        _totalLength += piece.Length;
        expansion.Text.Append(piece);
        return null;
    }

    private DotenvValue? LookUp(string name, DotenvAssignment referrer)
    {
        if (name != referrer.Name)
        {
            return resolve(name);
        }

        // A variable that names itself means its earlier value.
        return referrer.Overrides is { } earlier ? Expand(earlier) : null;
    }

    private string? SecretIn(string name, DotenvValue value)
    {
        if (value.Text.Length > 0 && isSecret(name))
        {
            return name;
        }

        return value.HeldSecret;
    }

    /// <summary>One assignment's value, as far as it has been expanded.</summary>
    private sealed class Expansion(DotenvAssignment assignment)
    {
        public DotenvAssignment Assignment { get; } = assignment;

        public StringBuilder Text { get; } = new();

        public string? HeldSecret { get; set; }
    }
}
