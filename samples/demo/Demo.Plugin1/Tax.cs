namespace @plugin1;

/// <summary>Public, but not in the contract, so no other project can reach it through the link.</summary>
public static class Tax
{
    public static decimal AddTo(decimal amount) => amount * (100 + Env.Server.TaxPercent) / 100;
}
