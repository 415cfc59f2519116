{{ earned('contingent') }}
