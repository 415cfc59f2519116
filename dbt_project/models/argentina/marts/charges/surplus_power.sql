{{ earned('surplus') }}
